package org.sojourn.presentation.appraisal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.present.DashboardResult;
import org.sojourn.core.analysis.present.Dials;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.model.Numbers;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.psa.PsaFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Standings;

/** What a decision maker is shown at one position of the dials. */
public record PresentFigures(
        String verdict, ResultTable table, Figure plane, Figure acceptability, List<String> cautions) {
    /** The incremental table's last two columns, of net benefits, which the sentence stands in for. */
    private static final int LEFT_OUT = 2;

    private static final int FEWEST_DRAWS = 100;

    public static PresentFigures of(DashboardResult showing) {
        Comparison comparison = Comparison.of(showing.base());
        Optional<PsaResults> results = showing.psa().map(PsaResults::of);
        Optional<PsaResults> compared = results.filter(found -> !found.isAlone());
        List<String> cautions = new ArrayList<>();
        showing.caveats().forEach(caveat -> cautions.add(caveat.message()));
        results.ifPresent(found -> cautions.addAll(found.cautions()));
        compared.ifPresent(found -> cautions.addAll(doubts(showing.base().incremental(), found)));
        String confidence =
                compared.map(found -> confidence(comparison.standings(), found)).orElse("");
        return new PresentFigures(
                comparison.verdict() + confidence,
                table(comparison, compared),
                results.map(PsaFigures::plane).orElseGet(comparison::plane),
                results.map(found -> PsaFigures.acceptability(found, false))
                        .orElseGet(() -> Figure.missing(
                                "Acceptability", "The model has no uncertainty", "No parameter has a distribution.")),
                List.copyOf(cautions));
    }

    /** What the sliders may change, and how far. */
    public static ResultTable inputs(Dials dials) {
        return new Tabulation<>("What can be changed", dials.all())
                .text("Input", dial -> dial.label())
                .number("Value", dial -> dial.start(), Display::number)
                .number("Lowest", dial -> dial.min(), Display::number)
                .number("Highest", dial -> dial.max(), Display::number)
                .build();
    }

    /** The table is of the base case and the charts are of the draws, and nothing else here would say that they disagree. */
    private static List<String> doubts(Incremental base, PsaResults results) {
        List<String> doubts = new ArrayList<>();
        if (results.psa().draws().count() < FEWEST_DRAWS) {
            doubts.add("So few draws give only a rough picture.");
        }
        Incremental.Entry comparator = base.of(results.versus());
        results.contrasts().stream()
                .filter(contrast -> isFar(base.of(contrast.strategy()).cost() - comparator.cost(), contrast.cost())
                        || isFar(base.of(contrast.strategy()).effect() - comparator.effect(), contrast.effect()))
                .findFirst()
                .ifPresent(contrast -> doubts.add("The draws in the charts are centred far from the table: on average "
                        + results.title(contrast.strategy()) + " adds "
                        + results.display()
                                .both(
                                        contrast.cost().mean(),
                                        " and ",
                                        contrast.effect().mean()) + " to "
                        + results.title(results.versus()) + "."));
        return doubts;
    }

    /** By a quarter of its size, and by about half a standard deviation so that a value near 0 does not count. */
    private static boolean isFar(double base, Summary draws) {
        double gap = Math.abs(draws.mean() - base);
        return gap > 0.25 * Math.max(Math.abs(base), Math.abs(draws.mean()))
                && gap > (draws.upper() - draws.lower()) / 8 + 1e-9;
    }

    private static String confidence(Standings base, PsaResults results) {
        List<String> shares = new ArrayList<>();
        for (int leader : base.leaders()) {
            shares.add(results.title(leader)
                    + (shares.isEmpty() ? " is best in " : " in ")
                    + Display.percent(results.point().probability(leader)));
        }
        Standings means = results.standingsAt(results.wtp());
        return " " + Phrases.listed(shares) + " of "
                + Numbers.count(results.psa().draws().count()) + " draws"
                + (base.isTie() ? ", sharing those that tie" : "")
                + (means.leaders().containsAll(base.leaders())
                        ? "."
                        : ", but on average over them " + means.named()
                                + (means.isTie() ? " do better." : " does better."));
    }

    private static ResultTable table(Comparison comparison, Optional<PsaResults> results) {
        ResultTable full = comparison.table();
        int kept = full.headings().size() - (Display.of(comparison.project()).hasEffect() ? LEFT_OUT : 0);
        List<ResultTable.Heading> headings = new ArrayList<>(full.headings().subList(0, kept));
        results.ifPresent(found -> headings.add(new ResultTable.Heading("Probability best", true, List.of())));
        List<Incremental.Entry> order = comparison.incremental().cheapestFirst();
        List<List<Cell>> rows = new ArrayList<>();
        for (Incremental.Entry entry : order) {
            List<Cell> cells = new ArrayList<>(full.rows().get(rows.size()).subList(0, kept));
            results.ifPresent(
                    found -> cells.add(Cell.of(found.point().probability(entry.strategy()), Display::percent)));
            rows.add(List.copyOf(cells));
        }
        String title = ReportingBasis.usual(comparison.project())
                + ErrorNote.inTitle(comparison.project())
                + (order.size() > 2 ? ". Extras are against the next cheapest efficient option, or the one named" : "");
        return new ResultTable(title, List.copyOf(headings), List.copyOf(rows));
    }
}
