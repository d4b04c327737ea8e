package org.sojourn.core.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.syntax.Span;

/**
 * How a part came of writing out a function or a sum over a table.
 *
 * @param functions those whose values it lies in, the outermost first
 * @param span where it was written: in the value of the last of those, if there is one
 * @param isWholeCall whether it is all that a call comes to, so that the call's text means it
 * @param cell where a number or text was read from
 */
public record Expansion(List<String> functions, Span span, boolean isWholeCall, @Nullable Cell cell) {
    /** The row counts from 0. */
    public record Cell(String table, String column, int row) {}
}
