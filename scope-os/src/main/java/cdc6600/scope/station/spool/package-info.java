/**
 * The station's side of the card reader and the printer: decks to punched cards and back, and print
 * files to the batches that 1IQ sends to the 501.
 */
@Internal
package cdc6600.scope.station.spool;

import cdc6600.emulator.Internal;
