/** The PASCAL 6000-3.4 compiler and its run-time library. */
@Internal
package cdc6600.pascal;

import cdc6600.emulator.Internal;
