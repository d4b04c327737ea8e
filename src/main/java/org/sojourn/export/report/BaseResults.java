package org.sojourn.export.report;

import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.presentation.time.OverTime;

/** The base case, and what its totals are made of. */
final class BaseResults {
    private BaseResults() {}

    static void baseCase(Draft draft) {
        draft.covers(Cheers.MAIN_RESULTS);
        Comparison.of(draft.base()).write(draft);
    }

    static void breakdowns(Draft draft) {
        Project project = draft.project();
        Totals totals = new Totals(draft.base(), ReportingBasis.USUAL);

        draft.subheading("By outcome");
        draft.table(totals.byOutcome());
        if (!project.type().hasStates()) {
            return;
        }
        draft.note("Each outcome is discounted at its own rate, which may be 0.");
        draft.subheading("By state");
        Measure.choices(project).stream()
                .filter(measure -> measure.role() == Outcome.Role.COST)
                .findFirst()
                .ifPresent(costs -> {
                    draft.table(totals.byState(costs));
                    draft.figure(() -> totals.byStateFigure(costs));
                });
        Measure.all(project).stream()
                .filter(measure -> measure.role() == Outcome.Role.EFFECT)
                .forEach(effect -> draft.table(totals.byState(effect)));
        draft.note("A state includes what is counted on entering it.");
        // A partitioned model's curves have shown this already.
        if (project.type().hasTransitions()) {
            draft.subheading("Over time");
            for (int i = 0; i < project.strategies().size(); i++) {
                int strategy = i;
                draft.figure(() -> new OverTime(draft.base()).peopleByState(strategy, true));
            }
        }
    }
}
