package org.sojourn.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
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

    /** A paragraph for each. */
    public static String of(List<Problem> problems) {
        return problems.stream().map(ProblemText::of).collect(Collectors.joining("\n\n"));
    }

    /** Such as {@code 2 errors, 1 warning}. */
    public static String count(List<Problem> problems) {
        long errors = problems.stream().filter(Problem::isError).count();
        long warnings = problems.size() - errors;
        List<String> parts = new ArrayList<>();
        if (errors > 0) {
            parts.add(errors + (errors == 1 ? " error" : " errors"));
        }
        if (warnings > 0) {
            parts.add(warnings + (warnings == 1 ? " warning" : " warnings"));
        }
        return parts.isEmpty() ? "No problems" : String.join(", ", parts);
    }

    /** Such as {@code State sick, values.cost}. */
    public static String where(Place place) {
        String text = place.at(field(place))
                .toString()
                .replaceFirst("^\\w+", place.part().key().replace('_', ' '));
        int capitals = place.part() == Place.Part.PSA ? 3 : 1;
        return text.substring(0, capitals).toUpperCase(Locale.ROOT) + text.substring(capitals);
    }

    /** In a set-up's lists, {@code years.2.new_mix} reads {@code year 2, new mix}. */
    private static String field(Place place) {
        boolean hasLists = Set.of(Place.Part.SENSITIVITY, Place.Part.BUDGET_IMPACT, Place.Part.CALIBRATION)
                .contains(place.part());
        return !hasLists
                ? place.field()
                : place.field()
                        .replaceFirst("s\\.([0-9]+)", " $1")
                        .replaceFirst("\\.", ", ")
                        .replaceFirst("_(?=way|mix|cases)", " ")
                        .replaceFirst("mix\\.", "mix, ");
    }
}
