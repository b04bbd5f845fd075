/** Emulated time, in minor cycles of 100 ns, and the events that wait for it. */
@Internal
package cdc6600.emulator.clock;

import cdc6600.emulator.Internal;
