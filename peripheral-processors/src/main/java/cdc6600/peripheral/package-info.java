/** The peripheral processors, channels and devices, and the mainframe that joins them. */
package cdc6600.peripheral;
