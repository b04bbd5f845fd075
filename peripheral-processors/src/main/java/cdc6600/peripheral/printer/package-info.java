/** The 501 line printer, its paper, and the 6681 converter that joins it to a channel. */
package cdc6600.peripheral.printer;
