package org.sojourn.core.formula.syntax;

import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/**
 * A problem within one formula, with the stretch to underline.
 *
 * @param unknownName the name that nothing defines, where that is the problem; else blank
 */
public record Finding(Problem.Severity severity, Span span, String message, String unknownName) {
    public static Finding error(Span span, String message) {
        return new Finding(Problem.Severity.ERROR, span, message, "");
    }

    public static Finding warning(Span span, String message) {
        return new Finding(Problem.Severity.WARNING, span, message, "");
    }

    public boolean isError() {
        return severity == Problem.Severity.ERROR;
    }

    public Problem at(Place place) {
        return new Problem(severity, place, message);
    }
}
