/** The installed machine, and what drives it at the pace that the user asked for. */
package cdc6600.ui.machine;
