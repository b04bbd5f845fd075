/**
 * What the profiler, the chart and the debugger share: a tap that gives each of a job's programs an
 * observer, and the map that leads from the program's addresses back to its source.
 */
@Internal
package cdc6600.ui.observe;

import cdc6600.emulator.Internal;
