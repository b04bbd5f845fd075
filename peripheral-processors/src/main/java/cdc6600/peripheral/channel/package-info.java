/** The twelve data channels, and the face that a piece of equipment shows to its channel. */
@Internal
package cdc6600.peripheral.channel;

import cdc6600.emulator.Internal;
