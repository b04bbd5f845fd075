/**
 * Job control, the work of 1AJ: {@link cdc6600.scope.statement.JobControl} takes a job through its
 * control statements, and the other classes carry out one family of statements each.
 */
@Internal
package cdc6600.scope.statement;

import cdc6600.emulator.Internal;
