/**
 * SCOPE's files: sequences of 60-bit words divided into logical records, the lines of text packed
 * in them, and the disk space that they use.
 */
@Internal
package cdc6600.scope.file;

import cdc6600.emulator.Internal;
