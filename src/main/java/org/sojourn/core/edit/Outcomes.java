package org.sojourn.core.edit;

import java.util.Map;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Rewriter;

/** Copying and reordering outcomes without changing the answer. */
public final class Outcomes {
    private Outcomes() {}

    /** The copy has the original's values and discount rate. The copy of a cost gets the role other, or the total cost would double. */
    public static Project duplicated(Project project, int index) {
        Outcome original = project.outcomes().get(index);

        Outcome named = original.withName(FreeNames.among(project.outcomes(), original.name() + "_copy"))
                .withAbout(original.about().ofCopy());
        Outcome copy = original.role() == Outcome.Role.COST
                ? named.withRole(Outcome.Role.OTHER)
                        .withDiscount(
                                original.discount().orElse(project.settings().discountCosts()))
                : named;
        return Traversal.of(project.withOutcomes(Edits.inserted(project.outcomes(), index + 1, copy)), new Rewriter() {
            @Override
            public Map<String, Formula> entries(Place map, Place.Part kind, Map<String, Formula> values) {
                return kind == Place.Part.OUTCOME
                        ? Edits.put(values, copy.name(), values.getOrDefault(original.name(), Formula.NONE))
                        : values;
            }
        });
    }

    /** The ICER keeps its effect, even if another now comes first. */
    public static Project moved(Project project, int from, int to) {
        Project moved = project.withOutcomes(Edits.moved(project.outcomes(), from, to));
        return moved.effectOutcome().equals(project.effectOutcome())
                ? moved
                : moved.withSetting(
                        Setting.EFFECT, project.effectOutcome().orElseThrow().name());
    }
}
