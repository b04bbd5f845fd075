/** The twelve data channels, and the face that a piece of equipment shows to its channel. */
package cdc6600.peripheral.channel;
