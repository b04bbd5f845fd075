/**
 * Resolves names, checks types and turns the syntax tree into the typed tree.
 *
 * <p>Whatever has been reported gets the unknown type, which fits everything, so that one mistake
 * gives one error.
 */
@Internal
package cdc6600.pascal.checker;

import cdc6600.emulator.Internal;
