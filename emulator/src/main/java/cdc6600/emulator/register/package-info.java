/** The central processor's registers, and the package that an exchange jump swaps them with. */
package cdc6600.emulator.register;
