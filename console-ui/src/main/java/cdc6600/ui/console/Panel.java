package cdc6600.ui.console;

/**
 * What the window says outside the tubes.
 *
 * @param notice the latest thing that the user should know
 * @param places where printouts go, and where the telnet port is
 * @param pace how fast the machine is running
 */
record Panel(String notice, String places, String pace, boolean showsHelp) {}
