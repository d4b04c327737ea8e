package org.sojourn.core.analysis.checks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;

/**
 * What came of one check.
 *
 * @param detail what was tested and found, with the numbers; or why nothing could be
 * @param figures those numbers in full, by name
 * @param place where to look, if the check failed and there is one such place
 */
public record Verdict(Status status, String detail, Map<String, Double> figures, Optional<Place> place) {
    /** Sums this close, relative to their size, differ only by rounding. The engine lets rows be 1e-9 out in each cycle. */
    private static final double ROUNDING = 1e-8;

    private static final int MOST_LISTED = 6;

    /** A check has passed only if it was really made. */
    public enum Status implements Keyed {
        PASSED("Passed"),
        FAILED("Failed"),
        NOT_APPLICABLE("Not applicable");

        private final String title;

        Status(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    static Verdict passed(String detail) {
        return new Verdict(Status.PASSED, detail, Map.of(), Optional.empty());
    }

    static Verdict failed(String detail) {
        return new Verdict(Status.FAILED, detail, Map.of(), Optional.empty());
    }

    static Verdict notApplicable(String why) {
        return new Verdict(Status.NOT_APPLICABLE, why, Map.of(), Optional.empty());
    }

    /** Where the changed model that a check needs does not run. */
    static Verdict untried(String change, Checked<?> run) {
        return notApplicable(
                "The model does not run " + change + ". " + run.firstError().quoted());
    }

    Verdict with(String name, double figure) {
        Map<String, Double> more = new LinkedHashMap<>(figures);
        more.put(name, figure);
        return new Verdict(status, detail, Collections.unmodifiableMap(more), place);
    }

    Verdict at(Place spot) {
        return new Verdict(status, detail, figures, Optional.of(spot));
    }

    /** Also true if either is not a number. */
    static boolean differ(double a, double b, double size) {
        return !(Math.abs(a - b) <= ROUNDING * Math.max(size, Math.max(Math.abs(a), Math.abs(b))));
    }

    static String percent(double share) {
        if (share > 0 && share < 0.00005) {
            return "under 0.01%";
        }
        return Numbers.brief(Math.round(10_000 * share) / 100.0) + "%";
    }

    static String listed(List<String> items, String separator) {
        return Titles.listed(items, separator, MOST_LISTED);
    }
}
