/**
 * Runs 6600 code an instruction at a time. It defines what the processor does; the translator is
 * held to it, and hands it every unusual case.
 */
@Internal
package cdc6600.emulator.interpreter;

import cdc6600.emulator.Internal;
