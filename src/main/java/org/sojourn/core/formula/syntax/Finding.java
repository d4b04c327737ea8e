package org.sojourn.core.formula.syntax;

import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Remedy;

/** A problem within one formula, with the span to underline. */
public record Finding(Problem.Severity severity, Span span, String message, @Nullable Remedy remedy) {
    public static Finding error(Span span, String message) {
        return new Finding(Problem.Severity.ERROR, span, message, null);
    }

    public static Finding warning(Span span, String message) {
        return new Finding(Problem.Severity.WARNING, span, message, null);
    }

    public Finding mendedBy(@Nullable Remedy remedy) {
        return new Finding(severity, span, message, remedy);
    }

    public boolean isError() {
        return severity == Problem.Severity.ERROR;
    }

    public Problem at(Place place) {
        return new Problem(severity, place, message, remedy);
    }
}
