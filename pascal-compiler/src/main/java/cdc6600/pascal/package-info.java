/** The PASCAL 6000-3.4 compiler and its run-time library. */
package cdc6600.pascal;
