/** The profiler: every cycle of a job, by routine, by line and by unit. Nothing is sampled. */
@Internal
package cdc6600.ui.profile;

import cdc6600.emulator.Internal;
