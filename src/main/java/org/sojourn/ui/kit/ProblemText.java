package org.sojourn.ui.kit;

import java.util.Locale;
import org.sojourn.core.model.Place;
import org.sojourn.core.model.Problem;

/** A problem in the window's words. */
public final class ProblemText {
    private ProblemText() {}

    /** The place, then the message. */
    public static String of(Problem problem) {
        return problem.place().part() == Place.Part.PROJECT
                        && problem.place().field().isEmpty()
                ? problem.message()
                : where(problem.place()) + ": " + problem.message();
    }

    /** Such as {@code State sick, values.cost}. */
    public static String where(Place place) {
        String text = place.toString();
        int capitals = place.part() == Place.Part.PSA ? 3 : 1;
        return text.substring(0, capitals).toUpperCase(Locale.ROOT) + text.substring(capitals);
    }
}
