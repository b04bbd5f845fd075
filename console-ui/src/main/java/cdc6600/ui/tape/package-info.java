/** The work of the {@code tape} command: lists, unpacks and makes tape images on the host. */
@Internal
package cdc6600.ui.tape;

import cdc6600.emulator.Internal;
