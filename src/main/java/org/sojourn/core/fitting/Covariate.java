package org.sojourn.core.fitting;

import java.util.List;
import org.sojourn.core.model.problem.InvalidInput;

/**
 * A column that a fit depends on.
 *
 * @param levels its texts in alphabetical order, the first being the reference; none for a column of numbers
 * @param typical the mean, or the index of the commonest level
 */
public record Covariate(String column, List<String> levels, double typical) {
    public Covariate {
        levels = List.copyOf(levels);
    }

    public boolean isText() {
        return !levels.isEmpty();
    }

    /** The number that stands for a level wherever a fit takes covariates' values. */
    public int code(String level) {
        int index = levels.indexOf(level);
        if (index < 0) {
            throw new InvalidInput(
                    "The fit has no " + column + " \"" + level + "\". It has " + String.join(", ", levels) + ".");
        }
        return index;
    }

    /** The names of its coefficients. */
    public List<String> terms() {
        return isText() ? levels.stream().skip(1).map(level -> column + level).toList() : List.of(column);
    }

    int termCount() {
        return isText() ? levels.size() - 1 : 1;
    }
}
