/**
 * Magnetic tape: blocks, reels, their .tap images, and the 607 transports with their controller.
 */
@Internal
package cdc6600.peripheral.tape;

import cdc6600.emulator.Internal;
