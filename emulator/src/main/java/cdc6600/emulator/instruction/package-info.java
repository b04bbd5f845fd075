/**
 * The central processor's instruction table, and the encoder, decoder and disassembler that read
 * it.
 */
package cdc6600.emulator.instruction;
