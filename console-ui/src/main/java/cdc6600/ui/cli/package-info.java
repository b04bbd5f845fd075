/** The command line: one class to a command. */
@Internal
package cdc6600.ui.cli;

import cdc6600.emulator.Internal;
