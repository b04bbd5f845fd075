/**
 * The linking loader, a pure function from binaries, libraries and options to a memory image and
 * its map. It reads no file and touches no central memory: job control does the one, a PP the
 * other.
 */
package cdc6600.scope.loader;
