/** The profiler: every cycle of a job, by routine, by line and by unit. Nothing is sampled. */
package cdc6600.ui.profile;
