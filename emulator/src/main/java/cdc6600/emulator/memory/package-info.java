/** Central memory, as both kinds of processor see it. */
package cdc6600.emulator.memory;
