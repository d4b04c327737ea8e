package org.sojourn.io.table;

import org.sojourn.core.model.problem.Problem;

/** Something that a reader assumed (a warning) or would not assume (an error), and the option that settles it. */
public record Doubt(Problem problem, Remedy remedy) {
    /** The {@link TableOptions} that a doubt is about. */
    public enum Remedy {
        SHEET,
        ENCODING,
        SEPARATOR,
        DECIMAL,
        ROWS,
        TEXT_COLUMNS,
        NONE
    }
}
