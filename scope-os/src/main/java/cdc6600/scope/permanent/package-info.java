/**
 * Permanent files: one host file for each cycle, in the home folder, safe against a crash and
 * against other processes. {@code docs/jobs.md} gives the format.
 */
@Internal
package cdc6600.scope.permanent;

import cdc6600.emulator.Internal;
