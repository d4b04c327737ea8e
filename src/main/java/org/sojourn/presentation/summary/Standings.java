package org.sojourn.presentation.summary;

import java.util.List;
import java.util.OptionalInt;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.Phrases;

/**
 * Which strategies are best, tied or dominated, in the words that the window, the commands and the report share.
 *
 * @param leaders the best, or those that are equally good, by their positions in the project
 */
public record Standings(Project project, List<Integer> leaders) {
    /** At the project's willingness to pay. */
    public static Standings of(Project project, Point point) {
        return new Standings(project, point.leaders(project.settings().wtp()));
    }

    public boolean isTie() {
        return leaders.size() > 1;
    }

    /** Whether there is a choice, and this is one of the best. */
    public boolean leads(int strategy) {
        return project.strategies().size() > 1 && leaders().contains(strategy);
    }

    /** What goes under the heading "Best". */
    public Cell best() {
        if (!isTie()) {
            return Names.strategyCell(project, leaders.get(0));
        }
        return Cell.of(leaders.size() == project.strategies().size() ? "Equally good" : String.join(" or ", titles()));
    }

    /** The best, for a sentence: {@code a}, or {@code a, b and c}. */
    public String named() {
        return Phrases.listed(titles());
    }

    /** {@code a is the best choice}, or {@code a and b are equally good}. */
    public String choice() {
        return named() + (isTie() ? " are equally good" : " is the best choice");
    }

    /** What stands in place of the ICER of a strategy that has none. The other strategy is named only among several. */
    public static String withoutRatio(Project project, Incremental all, int strategy) {
        OptionalInt other = all.entries().size() > 2 ? all.of(strategy).dominatedBy() : OptionalInt.empty();
        String title = other.isPresent() ? project.strategyTitle(other.getAsInt()) : "";
        return switch (all.standing(strategy)) {
            case DOMINANT -> "Dominant";
            case CHEAPEST -> "Cheapest";
            case EFFICIENT -> "On the frontier";
            case SAME -> other.isPresent() ? "Same as " + title : "No difference";
            case DOMINATED -> other.isPresent() ? "Dominated by " + title : "Dominated";
            case EXTENDED -> "Extendedly dominated";
        };
    }

    /** {@code a is best}, or {@code a and b are equally good}. */
    public String areBest() {
        return named() + (isTie() ? " are equally good" : " is best");
    }

    private List<String> titles() {
        return leaders.stream().map(project::strategyTitle).toList();
    }
}
