/** The installed machine, and what drives it at the pace that the user asked for. */
@Internal
package cdc6600.ui.machine;

import cdc6600.emulator.Internal;
