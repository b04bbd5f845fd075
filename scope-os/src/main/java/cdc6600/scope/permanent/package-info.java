/**
 * Permanent files: one host file for each cycle, in the home folder, safe against a crash and
 * against other processes. {@code docs/jobs.md} gives the format.
 */
package cdc6600.scope.permanent;
