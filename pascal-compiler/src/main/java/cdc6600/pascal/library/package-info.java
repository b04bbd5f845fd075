/**
 * The run-time library as the compiler sees it: its routines, the layout of a file variable and the
 * numbers of run-time errors. The library itself is 6600 code, built from {@code src/main/library}.
 */
@Internal
package cdc6600.pascal.library;

import cdc6600.emulator.Internal;
