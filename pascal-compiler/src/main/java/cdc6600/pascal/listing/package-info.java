/** The printed listing: the source with its addresses and marks, and a summary of the errors. */
package cdc6600.pascal.listing;
