package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Rewriter;

/** Reads and writes the formula at a {@link Place}, as {@link Formulas} names them, whether or not one is there yet. */
public final class FormulaPlaces {
    private FormulaPlaces() {}

    /** Blank where the formula is left out, or the place is gone. */
    public static Formula get(Project project, Place place) {
        List<Formula> seen = new ArrayList<>();
        change(project, place, formula -> {
            seen.add(formula);
            return formula;
        });
        return seen.isEmpty() ? Formula.NONE : seen.get(0);
    }

    /** The project as it was if the place is gone. */
    public static Project set(Project project, Place place, Formula formula) {
        return change(project, place, old -> formula.isBlank() ? Formula.NONE : formula);
    }

    private static Project change(Project project, Place place, UnaryOperator<Formula> change) {
        // The thing may have been renamed since the place was made.
        Predicate<Place> isSameThing = at -> at.part() == place.part() && at.index() == place.index();
        return Traversal.near(place, project, new Rewriter() {
            @Override
            public Formula formula(Place at, Formula formula) {
                return isSameThing.test(at) && at.field().equals(place.field()) ? change.apply(formula) : formula;
            }

            @Override
            public Map<String, Formula> entries(Place map, Place.Part kind, Map<String, Formula> formulas) {
                if (!isSameThing.test(map) || !place.field().startsWith(map.field() + ".")) {
                    return formulas;
                }
                String key = place.field().substring(map.field().length() + 1);
                return Edits.put(formulas, key, change.apply(formulas.getOrDefault(key, Formula.NONE)));
            }
        });
    }
}
