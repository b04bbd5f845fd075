/** Scoreboard charts: records a stretch of a run, and draws it as a page or as a table. */
@Internal
package cdc6600.ui.chart;

import cdc6600.emulator.Internal;
