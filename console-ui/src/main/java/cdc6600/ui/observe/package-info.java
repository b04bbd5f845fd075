/**
 * What the profiler, the chart and the debugger share: a tap that gives each of a job's programs an
 * observer, and the map that leads from the program's addresses back to its source.
 */
package cdc6600.ui.observe;
