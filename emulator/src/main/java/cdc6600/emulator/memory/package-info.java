/** Central memory, as both kinds of processor see it. */
@Internal
package cdc6600.emulator.memory;

import cdc6600.emulator.Internal;
