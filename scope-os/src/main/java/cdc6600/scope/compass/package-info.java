/**
 * COMPASS, the assembler for the central and the peripheral processors. The build calls {@link
 * cdc6600.scope.compass.Assembler} for the system's own programs; a job calls it with the COMPASS
 * statement.
 *
 * <p>A {@code Pass} takes statements from the {@code StatementReader} and hands each to a macro, to
 * a group of pseudo-instructions, or to a processor's instructions, which put bits in the current
 * {@code Block}. Forward references take their values from the pass before, and passes are repeated
 * until two agree.
 */
@Internal
package cdc6600.scope.compass;

import cdc6600.emulator.Internal;
