package org.sojourn.presentation.psa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.analysis.psa.Contrast;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Scatter;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.sampling.Distributions;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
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
        String against = results.title(results.versus());
        // Among several, this is not the ICER along the frontier that the answer gives.
        String icer = results.psa().draws().strategies() > 2 ? "ICER against " + against : "ICER";
        List<Contrast> rows =
                Edits.inserted(results.contrasts(), 0, results.totals().get(results.versus()));
        Predicate<Contrast> isComparator = row -> row.strategy() == results.versus();
        return byStrategy("Against " + against, results, rows)
                .interval("Extra cost", row -> isComparator.test(row) ? Cell.NONE : money(row.cost(), display))
                .interval(display.extraEffects(), row -> isComparator.test(row) ? Cell.NONE : effect(row.effect()))
                .onlyIf(display.hasEffect())
                .number(icer, row -> isComparator.test(row) ? Cell.of("Comparator") : icer(display, row))
                .onlyIf(display.hasEffect())
                .number(
                        "Extra net benefit",
                        row -> isComparator.test(row)
                                ? Double.NaN
                                : row.scatter().netBenefit(results.wtp()),
                        display::money)
                .onlyIf(display.hasEffect())
                .number("Probability best", row -> results.point().probability(row.strategy()), Display::percent)
                .build(isBest(results));
    }

    /** Each strategy's own cost, effect and net benefit. */
    public static ResultTable totals(PsaResults results) {
        Display display = results.display();
        return byStrategy("Totals a person", results, results.totals())
                .interval("Cost", own -> money(own.cost(), display))
                .interval(Comparison.capitalised(display.effects()), own -> effect(own.effect()))
                .onlyIf(display.hasEffect())
                .interval("Net monetary benefit", own -> money(own.netBenefit(results.wtp()), display))
                .onlyIf(display.hasEffect())
                .build(isBest(results));
    }

    /** How each strategy stands at the chosen willingness to pay, and over what amounts it is the best choice. */
    public static ResultTable choice(PsaResults results) {
        Display display = results.display();
        Incremental means = results.psa().means();
        Function<Contrast, Incremental.Entry> mean = own -> means.of(own.strategy());
        double wtp = results.wtp();
        return byStrategy(Comparison.capitalised(display.at(wtp)), results, results.totals())
                .number("Probability best", own -> results.point().probability(own.strategy()), Display::percent)
                .number("Mean net monetary benefit", own -> mean.apply(own).netMonetaryBenefit(wtp), display::money)
                .onlyIf(display.hasEffect())
                .number("Mean net health benefit", own -> mean.apply(own).netHealthBenefit(wtp), Display::quantity)
                .onlyIf(display.hasEffect())
                .number("Best on average", own -> Cell.of(whereBest(means, own.strategy(), display)))
                .build(isBest(results));
    }

    private static String whereBest(Incremental means, int strategy, Display display) {
        Incremental.Entry original = means.original(strategy);
        int rank = means.frontier().indexOf(original.strategy());
        if (rank < 0) {
            return "Never";
        }
        Optional<String> from = original.step().map(step -> display.money(step.icer()));
        if (rank == means.frontier().size() - 1) {
            return from.map(icer -> "Above " + icer).orElse("Always");
        }
        String to = display.money(
                means.of(means.frontier().get(rank + 1)).step().orElseThrow().icer());
        return from.map(icer -> icer + " to " + to).orElse("Below " + to);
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
        Tabulation<Acceptability> table = new Tabulation<>("Acceptability and EVPI", points)
                .number("Willingness to pay", Acceptability::wtp, display::money)
                .onlyIf(display.hasEffect());
        for (Contrast own : results.totals()) {
            table.number(results.title(own.strategy()), point -> point.probability(own.strategy()), Display::percent);
        }
        return table.label("Best on average", point -> results.standingsAt(point.wtp())
                        .best())
                .number("EVPI", Acceptability::evpi, display::money)
                .lazy();
    }

    /** A row for each kept draw: its results, then what was drawn. */
    public static ResultTable draws(Psa psa) {
        Display display = Display.of(psa.project());
        Draws draws = psa.draws();
        Tabulation<Integer> table =
                Tabulation.of("Draws", draws.count()).number("Draw", draws::number, Display::number);
        IntStream.range(0, draws.strategies()).forEach(s -> {
            String of = ", " + psa.project().strategyTitle(s);
            table.number("Cost" + of, draw -> draws.cost(s)[draw], display::money);
            table.number(
                            Comparison.capitalised(display.effects()) + of,
                            draw -> draws.effect(s)[draw],
                            Display::quantity)
                    .onlyIf(display.hasEffect());
        });
        for (String name : draws.names()) {
            double[] first = Arrays.copyOf(draws.drawn(name), Math.min(draws.count(), 200));
            table.number(name, draw -> draws.drawn(name)[draw], Display.numberAmong(first));
        }
        return table.lazy();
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

    private static Tabulation<Contrast> byStrategy(String title, PsaResults results, List<Contrast> rows) {
        return new Tabulation<>(title, rows)
                .label("Strategy", row -> Names.strategyCell(results.psa().project(), row.strategy()));
    }

    private static Predicate<Contrast> isBest(PsaResults results) {
        return row -> results.standingsAt(results.wtp()).leads(row.strategy());
    }

    private static Cell icer(Display display, Contrast contrast) {
        double cost = contrast.cost().mean();
        double effect = contrast.effect().mean();
        return cost > 0 && effect > 0 ? Cell.of(cost / effect, display::money) : Cell.of(display.icer(cost, effect));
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
