/** Turns lines of display code into tokens, and obeys the options in comments. */
package cdc6600.pascal.scanner;
