package org.sojourn.presentation.summary;

import java.util.List;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.DeadStates;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;

/** The years that one person lives under each strategy. The title names the states that were taken for death. */
public final class LifeYears {
    private LifeYears() {}

    public static ResultTable table(BaseCase base) {
        Project project = base.project();
        List<String> dead = DeadStates.of(project).stream()
                .map(state -> Names.state(project, state))
                .toList();
        String title = "Life years for one person, "
                + (dead.isEmpty() ? "with no state of death" : "outside " + Phrases.listed(dead));
        Tabulation<Integer> table = Tabulation.of(
                        title + ErrorNote.inTitle(project), project.strategies().size())
                .label("Strategy", s -> Names.strategyCell(project, s));
        for (Breakdown.Basis basis : Breakdown.Basis.values()) {
            table.estimate(
                    Comparison.capitalised(basis.key()),
                    base.noise().isPresent(),
                    s -> Cell.withError(
                            base.lifeYears(s, basis),
                            base.errorOf(batch -> batch.lifeYears(s, basis)),
                            Display::quantity));
        }
        return table.build();
    }
}
