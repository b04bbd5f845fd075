/** The 501 line printer, its paper, and the 6681 converter that joins it to a channel. */
@Internal
package cdc6600.peripheral.printer;

import cdc6600.emulator.Internal;
