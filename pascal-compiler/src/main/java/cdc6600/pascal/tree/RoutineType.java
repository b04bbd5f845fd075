package cdc6600.pascal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of a formal procedure or function.
 *
 * @param parameters its ISO parameter list, or null if it was declared without one, as in 1974
 * @param result the result type, or null for a procedure
 * @param registerParameters option X, which every routine passed for it shares
 */
public record RoutineType(
    @Nullable List<Variable> parameters, @Nullable Type result, int registerParameters)
    implements Type {}
