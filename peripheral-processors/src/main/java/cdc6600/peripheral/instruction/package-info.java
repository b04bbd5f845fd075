/** The peripheral processors' 64 instructions as one table, and a disassembler that reads it. */
@Internal
package cdc6600.peripheral.instruction;

import cdc6600.emulator.Internal;
