/** The central processor: its registers, the exchange jump, error exits and the interpreter. */
package cdc6600.emulator.cp;
