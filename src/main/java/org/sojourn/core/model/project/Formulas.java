package org.sojourn.core.model.project;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.Rewriter;

/** The formulas of a project, with their places. */
public final class Formulas {
    private Formulas() {}

    /** Every formula that is not blank, in the file's order. */
    public static Map<Place, Formula> of(Project project) {
        Map<Place, Formula> all = new LinkedHashMap<>();
        rewrite(project, (place, formula) -> {
            all.put(place, formula);
            return formula;
        });
        return all;
    }

    /** The project with each formula that is not blank replaced by what {@code change} makes of it. */
    public static Project rewrite(Project project, BiFunction<Place, Formula, Formula> change) {
        return Traversal.of(
                project,
                Rewriter.ofFormulas((place, formula) -> formula.isBlank() ? formula : change.apply(place, formula)));
    }
}
