package org.sojourn.export.report;

import java.util.stream.Collectors;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.export.ExportSource;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.appraisal.InformationFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.LifeYears;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.Pairs;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.presentation.time.OverTime;
import org.sojourn.presentation.tornado.DsaResults;

/** The base case with what its totals are made of, the tornado, the PSA and the value of information. */
final class MainResults {
    private MainResults() {}

    static void baseCase(Draft draft) {
        draft.covers(Cheers.MAIN_RESULTS);
        Comparison.of(draft.base()).write(draft);
        if (draft.project().strategies().size() > 1) {
            draft.table(Pairs.table(draft.base(), 0));
        }
        if (draft.project().type().hasStates()) {
            draft.table(LifeYears.table(draft.base()));
        }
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

    static void tornado(Draft draft) {
        draft.take("DSA", draft.material().dsa()).ifPresent(dsa -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            DsaResults.write(dsa, draft);
        });
    }

    static void psa(Draft draft) {
        draft.take("PSA", draft.material().psa()).map(PsaResults::of).ifPresent(results -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            results.write(draft);
        });
    }

    static void information(Draft draft) {
        Project project = draft.project();
        ExportSource source = draft.material();
        InformationSetup setup = project.setups().information();
        double wtp = project.settings().wtp();
        Checked<Information> run = source.psa().then(psa -> Information.run(psa, setup, wtp, source.work()));
        draft.take("value of information", run).ifPresent(found -> {
            new InformationFigures(found).write(draft);
            if (found.evpi().value() > 0) {
                draft.note(setup.groups().stream()
                        .map(group -> group.name() + ": " + Phrases.listed(group.members()) + ".")
                        .collect(Collectors.joining(" ")));
            }
        });
    }
}
