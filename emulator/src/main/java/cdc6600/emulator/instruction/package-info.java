/**
 * The central processor's instruction table, and the encoder, decoder and disassembler that read
 * it.
 */
@Internal
package cdc6600.emulator.instruction;

import cdc6600.emulator.Internal;
