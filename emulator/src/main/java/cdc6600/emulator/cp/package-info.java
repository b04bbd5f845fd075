/** The central processor as the rest of the machine sees it, and the choice of engine behind it. */
@Internal
package cdc6600.emulator.cp;

import cdc6600.emulator.Internal;
