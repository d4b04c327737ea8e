package org.sojourn.presentation.psa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.analysis.psa.Contrast;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Scatter;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.sampling.Distributions;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.summary.Comparison;

/** The tables of a probabilistic analysis. Intervals run from the 2.5% to the 97.5% quantile of the draws. */
public final class PsaTables {

    private PsaTables() {}

    /** Each strategy against the comparator, with the best choice on average in bold. */
    public static ResultTable increments(PsaResults results) {
        if (results.isAlone()) {
            return totals(results);
        }
        Display display = results.display();
        ResultTable.Builder table = ResultTable.titled("Against " + results.title(results.versus()))
                .text("Strategy")
                .interval("Extra cost")
                .interval(display.extraEffects())
                // Among several, this is not the ICER along the frontier that the answer gives.
                .number(
                        results.psa().draws().strategies() > 2
                                ? "ICER against " + results.title(results.versus())
                                : "ICER")
                .number("Extra net benefit")
                .number("Probability best");
        table.row(row(
                results,
                results.versus(),
                Cell.NONE,
                Cell.NONE,
                Cell.of("Comparator"),
                Cell.NONE,
                probability(results, results.versus())));
        for (Contrast contrast : results.contrasts()) {
            table.row(row(
                    results,
                    contrast.strategy(),
                    money(contrast.cost(), display),
                    effect(contrast.effect()),
                    icer(display, contrast.cost().mean(), contrast.effect().mean()),
                    Cell.of(contrast.scatter().netBenefit(results.wtp()), display::money),
                    probability(results, contrast.strategy())));
        }
        return table.build();
    }

    /** Each strategy's own cost, effect and net benefit. */
    public static ResultTable totals(PsaResults results) {
        Display display = results.display();
        ResultTable.Builder table = ResultTable.titled("Totals a person")
                .text("Strategy")
                .interval("Cost")
                .interval(Comparison.capitalised(display.effects()))
                .interval("Net monetary benefit");
        for (Contrast own : results.totals()) {
            table.row(row(
                    results,
                    own.strategy(),
                    money(own.cost(), display),
                    effect(own.effect()),
                    money(own.netBenefit(results.wtp()), display)));
        }
        return table.build();
    }

    /** How each strategy stands at the chosen willingness to pay, and over what amounts it is the best choice. */
    public static ResultTable choice(PsaResults results) {
        Display display = results.display();
        var means = results.psa().means();
        ResultTable.Builder table = ResultTable.titled("At " + display.perEffect(results.wtp()))
                .text("Strategy")
                .number("Probability best")
                .number("Mean net monetary benefit")
                .number("Mean net health benefit")
                .number("Best on average");
        for (var entry : means.entries()) {
            var original = means.original(entry.strategy());
            int rank = means.frontier().indexOf(original.strategy());
            String from =
                    original.step().map(step -> display.money(step.icer())).orElse("");
            String to = rank < 0 || rank == means.frontier().size() - 1
                    ? ""
                    : display.money(means.of(means.frontier().get(rank + 1))
                            .step()
                            .orElseThrow()
                            .icer());
            String range = rank < 0
                    ? "Never"
                    : from.isEmpty()
                            ? (to.isEmpty() ? "Always" : "Below " + to)
                            : to.isEmpty() ? "Above " + from : from + " to " + to;
            table.row(row(
                    results,
                    entry.strategy(),
                    probability(results, entry.strategy()),
                    Cell.of(entry.netMonetaryBenefit(results.wtp()), display::money),
                    Cell.of(entry.netHealthBenefit(results.wtp()), Display::quantity),
                    Cell.of(range)));
        }
        return table.build();
    }

    /** Whether there are draws enough to be sure which side of 0 each mean net benefit lies. */
    public static ResultTable precision(PsaResults results) {
        Display display = results.display();
        ResultTable.Builder table = ResultTable.titled("Precision of the means")
                .text("Strategy")
                .number(results.isAlone() ? "Mean net benefit" : "Mean extra net benefit")
                .number("Standard error")
                .number("Is its sign settled?");
        for (Contrast contrast : results.contrasts()) {
            Scatter all = contrast.scatter();
            double mean = all.netBenefit(results.wtp());
            IntToDoubleFunction effective = contrast.effectiveCount(results.wtp());
            double error = all.netBenefitError(results.wtp(), effective);
            table.row(
                    Cell.strategy(results.title(contrast.strategy()), contrast.strategy()),
                    Cell.of(mean, display::money),
                    Cell.of(error, display.moneyAmong(mean)),
                    Cell.of(settled(mean, error, all.count(), effective.applyAsDouble(all.count()))));
        }
        return table.build();
    }

    /** The acceptability curves, their frontier and the EVPI. */
    public static ResultTable curves(PsaResults results) {
        return acceptability(results, results.curves().points());
    }

    /** Each strategy's probability of being the best choice, and the EVPI, at some amounts. */
    public static ResultTable acceptability(PsaResults results, List<Acceptability> points) {
        Display display = results.display();
        ResultTable.Builder table = ResultTable.titled("Acceptability and EVPI").number("Willingness to pay");
        results.totals().forEach(own -> table.number(results.title(own.strategy())));
        return table.text("Best on average").number("EVPI").build(points.size(), row -> {
            Acceptability point = points.get(row);
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(point.wtp(), display::money)));
            point.probabilities().forEach(probability -> cells.add(Cell.of(probability, Display::percent)));
            cells.addAll(List.of(results.standingsAt(point.wtp()).best(), Cell.of(point.evpi(), display::money)));
            return cells;
        });
    }

    /** A row for each kept draw: its results, then what was drawn. */
    public static ResultTable draws(Psa psa) {
        Display display = Display.of(psa.project());
        Draws draws = psa.draws();
        List<String> names = draws.names();
        ResultTable.Builder table = ResultTable.titled("Draws").number("Draw");
        psa.project().strategies().forEach(strategy -> table.number("Cost, " + strategy.title())
                .number(Comparison.capitalised(display.effects()) + ", " + strategy.title()));
        names.forEach(table::number);
        List<DoubleFunction<String>> formats = names.stream()
                .map(name -> Display.numberAmong(Arrays.copyOf(draws.drawn(name), Math.min(draws.count(), 200))))
                .toList();
        return table.build(draws.count(), draw -> {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(draws.number(draw), Display::number)));
            for (int s = 0; s < draws.strategies(); s++) {
                cells.addAll(List.of(
                        Cell.of(draws.cost(s)[draw], display::money),
                        Cell.of(draws.effect(s)[draw], Display::quantity)));
            }
            for (int i = 0; i < names.size(); i++) {
                cells.add(Cell.of(draws.drawn(names.get(i))[draw], formats.get(i)));
            }
            return cells;
        });
    }

    private static String settled(double mean, double error, int count, double effective) {
        if (effective < 30) {
            return "Too few draws to tell";
        }
        if (mean == 0 && error == 0) {
            return "No difference";
        }
        if (Math.abs(mean) >= Distributions.Z_95 * error) {
            return "Yes";
        }
        if (effective < count / 2.0) {
            return "No: the table of samples needs more rows";
        }
        double needed = count * Math.pow(3 * error / mean, 2);
        return needed < Limits.DRAWS
                ? "No: try " + Display.number(Axis.roundStep(needed)) + " draws"
                : "No: it is all but 0";
    }

    private static List<Cell> row(PsaResults results, int strategy, Cell... cells) {
        boolean best = results.standingsAt(results.wtp()).leads(strategy);
        return Stream.concat(Stream.of(Cell.strategy(results.title(strategy), strategy)), Stream.of(cells))
                .map(cell -> best ? cell.bold() : cell)
                .toList();
    }

    private static Cell icer(Display display, double cost, double effect) {
        return cost > 0 && effect > 0 ? Cell.of(cost / effect, display::money) : Cell.of(display.icer(cost, effect));
    }

    private static Cell probability(PsaResults results, int strategy) {
        return Cell.of(results.point().probability(strategy), Display::percent);
    }

    private static Cell money(Summary summary, Display display) {
        return interval(summary, display.moneyAmong(summary.lower(), summary.upper()));
    }

    /** All three numbers to the same decimal: the third digit of the largest. */
    private static Cell effect(Summary summary) {
        double largest = Math.max(Math.abs(summary.lower()), Math.abs(summary.upper()));
        int decimals = largest >= 1 || largest == 0 ? 2 : (int) Math.min(10, 2 - Math.floor(Math.log10(largest)));
        return interval(summary, value -> Display.fixed(value, decimals));
    }

    private static Cell interval(Summary summary, DoubleFunction<String> format) {
        return Cell.interval(summary.mean(), summary.lower(), summary.upper(), format);
    }
}
