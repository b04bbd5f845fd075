/** The command line: one class to a command. */
package cdc6600.ui.cli;
