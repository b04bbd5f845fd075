/** The peripheral processors, channels and devices, and the mainframe that joins them. */
@Internal
package cdc6600.peripheral;

import cdc6600.emulator.Internal;
