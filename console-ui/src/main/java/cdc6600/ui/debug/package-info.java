/** The debugger: commands in SIMH's manner that examine, change and step a machine. */
package cdc6600.ui.debug;
