package org.sojourn.chart.appraisal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.chart.Cell;
import org.sojourn.chart.Display;
import org.sojourn.chart.ErrorNote;
import org.sojourn.chart.Figure;
import org.sojourn.chart.ResultTable;
import org.sojourn.chart.psa.PsaFigures;
import org.sojourn.chart.psa.PsaResults;
import org.sojourn.chart.summary.Comparison;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.present.Showing;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Problem;

/** What a decision maker is shown at one position of the dials. */
public record PresentFigures(
        String verdict, ResultTable table, Figure plane, Figure acceptability, List<String> cautions) {
    /** The incremental table's last two columns, of net benefits, which the sentence stands in for. */
    private static final int LEFT_OUT = 2;

    public static PresentFigures of(Showing showing) {
        Comparison comparison = Comparison.of(showing.base());
        Optional<PsaResults> results = showing.psa().map(PsaResults::of);
        Optional<PsaResults> compared = results.filter(found -> !found.isAlone());
        return new PresentFigures(
                comparison.verdict()
                        + compared.map(found -> confidence(showing.base().best(), found))
                                .orElse(""),
                table(comparison, compared),
                results.map(PsaFigures::plane).orElseGet(comparison::plane),
                results.map(found -> PsaFigures.acceptability(found, false))
                        .orElseGet(() -> Figure.missing(
                                "Acceptability", "The model has no uncertainty", "No parameter has a distribution.")),
                Stream.concat(
                                showing.caveats().stream().map(Problem::message),
                                results.stream().flatMap(found -> found.cautions().stream()))
                        .toList());
    }

    private static String confidence(int best, PsaResults results) {
        int onAverage = results.point().best();
        return " " + results.title(best) + " is best in "
                + Display.percent(results.point().probability(best)) + " of "
                + Numbers.count(results.psa().draws().count()) + " draws"
                + (onAverage == best
                        ? "."
                        : ", but on average over them " + results.title(onAverage) + " does better.");
    }

    private static ResultTable table(Comparison comparison, Optional<PsaResults> results) {
        ResultTable full = comparison.table();
        int kept = full.headings().size() - LEFT_OUT;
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
        return new ResultTable(
                (comparison.project().type().hasStates() ? "For one person, discounted" : "For one person")
                        + ErrorNote.inTitle(comparison.project())
                        + (order.size() > 2
                                ? ". Extras are against the next cheapest efficient option, or the one named"
                                : ""),
                List.copyOf(headings),
                List.copyOf(rows));
    }
}
