/** Turns lines of display code into tokens, and obeys the options in comments. */
@Internal
package cdc6600.pascal.scanner;

import cdc6600.emulator.Internal;
