/** Punched cards, their Hollerith code, and the 405 card reader. */
@Internal
package cdc6600.peripheral.card;

import cdc6600.emulator.Internal;
