package org.sojourn.export.report;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.report.document.Block.Tone;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.presentation.time.OverTime;

/** The base case, and what its totals are made of. */
final class BaseResults {
    private BaseResults() {}

    static void baseCase(Draft draft) {
        Comparison comparison = Comparison.of(draft.base());
        draft.covers(Cheers.MAIN_RESULTS);
        draft.paragraph(Tone.LEAD, comparison.verdict());
        draft.table(comparison.table());
        draft.paragraph(Tone.NOTE, comparison.note());
        if (draft.project().strategies().size() > 1) {
            draft.figure(comparison.plane());
        }
    }

    /** A sentence for each strategy but the cheapest of the efficient ones. */
    static String standings(Draft draft) {
        List<Strategy> strategies = draft.project().strategies();
        Display display = draft.display();
        Incremental all = draft.base().incremental();
        List<String> sentences = new ArrayList<>();
        for (Incremental.Entry entry : all.cheapestFirst()) {
            String title = strategies.get(entry.strategy()).title();
            entry.step()
                    .ifPresent(step -> sentences.add("Against "
                            + strategies.get(step.versus()).title() + ", " + title + " adds "
                            + display.effect(step.extraEffect()) + " and costs " + display.money(step.extraCost())
                            + " more a person, which is " + display.perEffect(step.icer()) + "."));
            entry.dominatedBy()
                    .ifPresent(other -> sentences.add(
                            all.standing(entry.strategy()) == Incremental.Standing.SAME
                                    ? title + " has the same cost and effect as "
                                            + strategies.get(other).title() + "."
                                    : "Against " + title + ", "
                                            + strategies.get(other).title() + " adds "
                                            + display.effect(Incremental.difference(
                                                    all.of(other).effect(), entry.effect()))
                                            + " and saves "
                                            + display.money(Incremental.difference(
                                                    entry.cost(), all.of(other).cost())) + " a person."));
            if (entry.status() == Incremental.Status.EXTENDED) {
                sentences.add(title + " is beaten by a mix of two other strategies.");
            }
        }
        return String.join(" ", sentences);
    }

    static void breakdowns(Draft draft) {
        Project project = draft.project();
        Totals totals = new Totals(draft.base(), ReportingBasis.USUAL);

        draft.subheading("By outcome");
        draft.table(totals.byOutcome());
        if (!project.type().hasStates()) {
            return;
        }
        draft.paragraph(Tone.NOTE, "Each outcome is discounted at its own rate, which may be 0.");
        draft.subheading("By state");
        Measure.choices(project).stream()
                .filter(measure -> measure.role() == Outcome.Role.COST)
                .findFirst()
                .ifPresent(costs -> {
                    draft.table(totals.byState(costs));
                    draft.figure(totals.byStateFigure(costs));
                });
        Measure.all(project).stream()
                .filter(measure -> measure.role() == Outcome.Role.EFFECT)
                .forEach(effect -> draft.table(totals.byState(effect)));
        draft.paragraph(Tone.NOTE, "A state includes what is counted on entering it.");
        // A partitioned model's curves have shown this already.
        if (project.type().hasTransitions()) {
            draft.subheading("Over time");
            for (int i = 0; i < project.strategies().size(); i++) {
                draft.figure(new OverTime(draft.base()).peopleByState(i, true));
            }
        }
    }
}
