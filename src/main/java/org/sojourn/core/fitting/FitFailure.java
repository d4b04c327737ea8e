package org.sojourn.core.fitting;

import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/** Why a fit cannot be made, in the user's words, with the key of the fit that is at fault. */
final class FitFailure extends InvalidInput {
    private static final long serialVersionUID = 1;

    private final String field;

    FitFailure(String field, String message) {
        super(message);
        this.field = field;
    }

    Problem at(Place fit) {
        return Problem.error(fit.at(field), explanation());
    }
}
