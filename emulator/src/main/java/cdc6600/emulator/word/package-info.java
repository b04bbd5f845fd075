/**
 * The 60-bit word and what it can hold: ones' complement integers, floating point and display code.
 * A word is a {@code long} whose top four bits are zero.
 */
@Internal
package cdc6600.emulator.word;

import cdc6600.emulator.Internal;
