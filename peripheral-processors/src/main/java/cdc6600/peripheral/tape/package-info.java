/**
 * Magnetic tape: blocks, reels, their .tap images, and the 607 transports with their controller.
 */
package cdc6600.peripheral.tape;
