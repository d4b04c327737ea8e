package org.sojourn.presentation.psa;

import java.util.Optional;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Numbers;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/** A probabilistic analysis in full. */
public final class PsaSummary {
    private PsaSummary() {}

    public static void write(PsaResults results, ResultWriter out) {
        Psa psa = results.psa();
        String draws = Numbers.count(psa.draws().count(), "draw") + " of the PSA";
        if (results.isAlone()) {
            out.text("These results are over " + draws + ".");
        } else {
            out.finding("Over " + draws + ", " + choice(results));
        }
        results.cautions().forEach(out::caution);
        out.table(PsaTables.totals(results).withTitle("Mean results of the PSA, for one person"));
        if (!results.isAlone()) {
            out.table(PsaTables.increments(results)
                    .withTitle("Mean differences from " + results.title(results.versus())));
            out.table(PsaTables.choice(results)
                    .withTitle("The choice at " + results.display().perEffect(results.wtp())));
        }
        if (results.contrasts().size() > 1) {
            out.table(new Comparison(psa.project(), psa.means(), Optional.empty(), results.wtp())
                    .table()
                    .withTitle("Incremental analysis of the means"));
            results.contrasts().forEach(contrast -> psa.noiseShare(contrast.strategy(), results.versus(), results.wtp())
                    .ifPresent(share -> out.note("Simulation noise is " + Display.percent(share)
                            + " of the variance of the extra net benefit of " + results.title(contrast.strategy())
                            + ".")));
        }
        out.figure("The draws on the cost-effectiveness plane", () -> PsaFigures.plane(results));
        if (!results.isAlone()) {
            out.figure("Cost-effectiveness acceptability curves", () -> PsaFigures.acceptability(results, true));
        }
        out.figure(() -> PsaFigures.convergence(results));
    }

    private static String choice(PsaResults results) {
        Standings means = results.standingsAt(results.wtp());
        String at = results.display().perEffect(results.wtp());
        return means.isTie()
                ? means.choice() + " on average at " + at + "."
                : means.named() + " has the highest mean net benefit at " + at + ", and is the best choice in "
                        + Display.percent(
                                results.point().probability(results.point().best())) + " of them.";
    }
}
