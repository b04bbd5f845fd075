/** Every way in to the machine. */
@Internal
package cdc6600.ui;

import cdc6600.emulator.Internal;
