package org.sojourn.export.workbook.cell;

import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/** Something that Excel cannot hold or express. The message is a sentence for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;

    public Refusal(String message) {
        this(Place.of(Place.Part.PROJECT), message);
    }

    public Refusal(Place place, String message) {
        super(message, null, false, false);
        this.place = place;
    }

    /** The innermost place is kept. */
    public Refusal at(Place outer) {
        return place.part() == Place.Part.PROJECT ? new Refusal(outer, String.valueOf(getMessage())) : this;
    }

    public Problem problem() {
        return Problem.error(place, String.valueOf(getMessage()));
    }
}
