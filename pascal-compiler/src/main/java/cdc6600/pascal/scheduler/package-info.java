/**
 * Orders instructions so that the functional units overlap, and gives each its shortest form so
 * that loops fit the instruction stack.
 */
@Internal
package cdc6600.pascal.scheduler;

import cdc6600.emulator.Internal;
