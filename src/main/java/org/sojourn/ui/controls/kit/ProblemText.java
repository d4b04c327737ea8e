package org.sojourn.ui.controls.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.PlaceWords;
import org.sojourn.core.model.problem.Problem;

/** A problem in the window's words. */
public final class ProblemText {

    private ProblemText() {}

    /** The place, then the message. */
    public static String of(Problem problem) {
        return problem.place().part() == Place.Part.PROJECT
                        && problem.place().field().isEmpty()
                ? problem.message()
                : PlaceWords.of(problem.place()) + ": " + problem.message();
    }

    /** A paragraph for each. */
    public static String of(List<Problem> problems) {
        return problems.stream().map(ProblemText::of).collect(Collectors.joining("\n\n"));
    }

    /** For a dialog whose headline has named the file, which is then left out of each place. */
    public static String ofFile(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.place().part() != Place.Part.FILE
                        ? of(problem)
                        : problem.place().field().isEmpty()
                                ? problem.message()
                                : "At " + problem.place().field() + ": " + problem.message())
                .collect(Collectors.joining("\n\n"));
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
}
