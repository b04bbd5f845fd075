/** Scoreboard charts: records a stretch of a run, and draws it as a page or as a table. */
package cdc6600.ui.chart;
