/** The peripheral processors' 64 instructions as one table, and a disassembler that reads it. */
package cdc6600.peripheral.instruction;
