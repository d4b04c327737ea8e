package org.sojourn.export.report;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Tornado;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.report.document.Block.Tone;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.appraisal.InformationFigures;
import org.sojourn.presentation.psa.PsaFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.psa.PsaTables;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.tornado.TornadoFigure;

/** The tornado, the PSA and the value of information. */
final class UncertaintyResults {
    private static final int MOST_BARS = 15;

    private UncertaintyResults() {}

    static void tornado(Draft draft) {
        draft.take("DSA", draft.material().dsa()).ifPresent(dsa -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            Tornado.Question question = TornadoFigure.usualQuestion(dsa);
            TornadoFigure tornado = new TornadoFigure(dsa, question);
            if (!question.isAlone()) {
                draft.finding(reversals(dsa, question.wtp()));
            }
            draft.figure(tornado.figure(MOST_BARS));
            draft.table(tornado.table());
        });
    }

    private static String reversals(Dsa dsa, double wtp) {
        Standings base = new Standings(dsa.project(), dsa.base(), wtp);
        List<Parameter> turning = dsa.swings().stream()
                .filter(swing -> !swing.low().result().leaders(wtp).equals(base.leaders())
                        || !swing.high().result().leaders(wtp).equals(base.leaders()))
                .map(Dsa.Swing::parameter)
                .toList();
        return turning.isEmpty()
                ? "With one parameter varied at a time, " + base.named()
                        + (base.isTie() ? " stay equally good" : " stays the best choice")
                        + " at both ends of every range."
                : "With one parameter at a time at the ends of its range, the best choice changes for " + turning.size()
                        + " of " + Numbers.count(dsa.swings().size(), "parameter") + ": " + Phrases.quoted(turning)
                        + ".";
    }

    static void psa(Draft draft) {
        draft.take("PSA", draft.material().psa()).map(PsaResults::of).ifPresent(results -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            Psa psa = results.psa();
            Standings means = results.standingsAt(results.wtp());
            if (!results.isAlone()) {
                String at = draft.display().perEffect(results.wtp());
                draft.finding("Over " + Numbers.count(psa.draws().count(), "draw") + " of the PSA, "
                        + (means.isTie()
                                ? means.choice() + " on average at " + at + "."
                                : means.named() + " has the highest mean net benefit at " + at
                                        + ", and is the best choice in "
                                        + Display.percent(results.point()
                                                .probability(results.point().best())) + " of them."));
            }
            results.cautions().forEach(caution -> draft.paragraph(Tone.CAUTION, caution));
            draft.table("Mean results of the PSA, for one person", PsaTables.totals(results));
            if (!results.isAlone()) {
                draft.table("Mean differences from " + results.title(results.versus()), PsaTables.increments(results));
                draft.table("The choice at " + draft.display().perEffect(results.wtp()), PsaTables.choice(results));
            }
            draft.figure("The draws on the cost-effectiveness plane", PsaFigures.plane(results));
            if (!results.isAlone()) {
                draft.figure("Cost-effectiveness acceptability curves", PsaFigures.acceptability(results, true));
            }
            draft.figure(PsaFigures.convergence(results));
        });
    }

    static void information(Draft draft) {
        Project project = draft.project();
        Checked<Information> run = draft.material()
                .psa()
                .then(psa -> Information.run(
                        psa,
                        project.setups().information(),
                        project.settings().wtp(),
                        draft.material().work()));
        draft.take("value of information", run).ifPresent(found -> {
            InformationFigures figures = new InformationFigures(found);
            draft.finding(figures.verdict());
            draft.text(
                    "The expected value of perfect information (EVPI) is the most that it could be worth to remove all uncertainty before deciding. The partial value (EVPPI) is the same for one parameter or a group.",
                    figures.basis());
            figures.flags().forEach(flag -> draft.paragraph(Tone.CAUTION, flag));
            draft.figure(PsaFigures.evpi(PsaResults.of(found.psa())));
            if (found.evpi().value() > 0) {
                draft.table(figures.parameterTable());
                if (!found.groups().isEmpty()) {
                    draft.table(figures.groupTable());
                }
                draft.paragraph(
                        Tone.NOTE,
                        project.setups().information().groups().stream()
                                .map(group -> group.name() + ": " + Phrases.listed(group.members()) + ".")
                                .collect(Collectors.joining(" ")));
            }
        });
    }
}
