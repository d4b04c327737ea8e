package org.sojourn.presentation.summary;

import java.util.List;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Phrases;

/**
 * The best strategy, or those that are equally good, in words.
 *
 * @param strategies by their positions in the project; at least one
 */
public record Leaders(Project project, List<Integer> strategies) {
    public boolean isTie() {
        return strategies.size() > 1;
    }

    /** What goes under the heading "Best". */
    public Cell cell() {
        if (!isTie()) {
            return Cell.strategy(named(), strategies.get(0));
        }
        return Cell.of(
                strategies.size() == project.strategies().size() ? "Equally good" : String.join(" or ", titles()));
    }

    /** {@code a}, or {@code a, b and c}. */
    public String named() {
        return Phrases.listed(titles());
    }

    /** {@code a is best}, or {@code a and b are equally good}. */
    public String areBest() {
        return named() + (isTie() ? " are equally good" : " is best");
    }

    private List<String> titles() {
        return strategies.stream().map(project::strategyTitle).toList();
    }
}
