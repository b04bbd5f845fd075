/**
 * The linking loader, a pure function from binaries, libraries and options to a memory image and
 * its map. It reads no file and touches no central memory: job control does the one, a PP the
 * other.
 */
@Internal
package cdc6600.scope.loader;

import cdc6600.emulator.Internal;
