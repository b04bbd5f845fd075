/** The printed listing: the source with its addresses and marks, and a summary of the errors. */
@Internal
package cdc6600.pascal.listing;

import cdc6600.emulator.Internal;
