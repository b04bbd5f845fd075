/**
 * Compiles hot 6600 code to JVM bytecode. The bytecode does the arithmetic, and looks its timing up
 * in the {@code Timetable}, which asks the scoreboard once about each situation that arises.
 * Anything unusual goes back to the interpreter.
 */
@Internal
package cdc6600.emulator.translator;

import cdc6600.emulator.Internal;
