package org.sojourn.core.analysis.psa;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;

/** The draws from one number to another, both included. Draws count from 1. */
public record DrawRange(int first, int last) implements Serializable {
    public static DrawRange all(Project project) {
        return new DrawRange(1, project.psa().draws());
    }

    public int count() {
        return last - first + 1;
    }

    /** In order, and as equal as can be; fewer than asked for if there are fewer draws. */
    public List<DrawRange> split(int pieces) {
        long made = Math.min(pieces, count());
        return LongStream.range(0, made)
                .mapToObj(i ->
                        new DrawRange((int) (first + i * count() / made), (int) (first + (i + 1) * count() / made - 1)))
                .toList();
    }

    /** Reports each stretch of this range that is in none of the others, or in more than one. */
    void checkCoveredBy(List<DrawRange> ranges, Problems problems) {
        Place place = PsaSetup.DRAWS;
        int covered = first - 1;
        for (DrawRange range : ranges.stream()
                .sorted(Comparator.comparingInt(DrawRange::first))
                .toList()) {
            if (range.first > covered + 1) {
                problems.error(place, gap(new DrawRange(covered + 1, range.first - 1)));
            }
            if (range.first <= covered) {
                problems.error(
                        place,
                        "The parts overlap: draws " + new DrawRange(range.first, Math.min(covered, range.last))
                                + " are in more than one. Leave out the part " + range
                                + ", or run it again without them.");
            }
            covered = Math.max(covered, range.last);
        }
        if (covered < last) {
            problems.error(place, gap(new DrawRange(covered + 1, last)));
        }
    }

    private static String gap(DrawRange missing) {
        return "There is a gap: no part has draws " + missing + ". Run them with --range " + missing + ".";
    }

    /** As {@code --range} takes it. */
    @Override
    public String toString() {
        return first + "-" + last;
    }
}
