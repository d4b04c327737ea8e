package org.sojourn.presentation.psa;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.analysis.psa.AcceptabilityCurves;
import org.sojourn.core.analysis.psa.Contrast;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Scatter;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.sampling.Distributions;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Guide;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.Series.Look;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.summary.Comparison;

/** The charts of a probabilistic analysis. */
public final class PsaFigures {
    /** More dots than this add ink and time, but nothing to see. */
    private static final int MOST_DOTS = 4000;

    private PsaFigures() {}

    /** The cloud of draws, with each strategy's mean and 95% ellipse. Costs alone have no plane, and get their distribution. */
    public static Figure plane(PsaResults results) {
        if (!results.display().hasEffect()) {
            return costs(results);
        }
        String title = "Cost-effectiveness plane";
        return results.ifUncertain(title, () -> {
            Display display = results.display();
            Axis x = Axis.quantity(display.extraEffects(results.isAlone()));
            Axis y = Axis.money(results.isAlone() ? "Cost" : "Extra cost", display);
            XyChart chart = results.isAlone()
                    ? new XyChart(title, x, y)
                    : new XyChart(title, x.withZero(), y.withZero())
                            .add(new Guide(display.perEffect(results.wtp()), 0, 0, results.wtp()));
            int count = results.psa().draws().count();
            int dots = Math.min(
                    count, Math.max(500, MOST_DOTS / results.contrasts().size()));
            IntUnaryOperator shown = dot -> (int) ((long) dot * count / dots);
            for (Contrast contrast : results.contrasts()) {
                double[] effects = Doubles.of(dots, dot -> contrast.effectIn(shown.applyAsInt(dot)));
                double[] costs = Doubles.of(dots, dot -> contrast.costIn(shown.applyAsInt(dot)));
                int s = contrast.strategy();
                chart.series(results.title(s), Ink.strategy(s), Look.DOTS, effects, costs);
            }
            if (results.contrasts().size() > 1) {
                chart.legend();
            }
            results.contrasts().forEach(contrast -> addEllipse(chart, results, contrast));
            return chart.subtitle(whoIsCompared(results) + ", with "
                            + (results.contrasts().size() > 1 ? "95% ellipses." : "the 95% ellipse.")
                            + (dots < count
                                    ? " " + Numbers.count(dots) + " of " + Numbers.count(count)
                                            + " draws are shown; all are counted."
                                    : ""))
                    .table(cloud(results, title, x, y))
                    .figure();
        });
    }

    /** The acceptability curves. Their frontier, where asked for, follows the strategy with the highest mean net benefit. */
    public static Figure acceptability(PsaResults results, boolean withFrontier) {
        String title = "Acceptability";
        if (!results.display().hasEffect()) {
            String name = "Probability of being the cheapest";
            int count = results.totals().size();
            return ifCompared(results, name, () -> new BarChart(
                            name, "Strategy", Lists.of(count, results::title), Axis.percent("Probability"))
                    .bars("Probability", Ink::strategy, Doubles.of(count, results.point()::probability))
                    .figure());
        }
        return ifCompared(results, title, () -> {
            XyChart chart = overWtp(results, title, Axis.percent("").between(0, 1));
            double[] wtp = results.curves().series(Acceptability::wtp);
            if (withFrontier) {
                results.psa().means().frontier().forEach(strategy -> addFrontier(chart, results, strategy));
            }
            for (Contrast own : results.totals()) {
                int s = own.strategy();
                chart.line(
                        results.title(s), Ink.strategy(s), wtp, results.curves().series(at -> at.probability(s)));
            }
            return chart.subtitle("Probability of being the best choice."
                            + (withFrontier ? " The broad line is the frontier." : ""))
                    .figure();
        });
    }

    public static Figure evpi(PsaResults results) {
        String title = "Value of perfect information";
        Display display = results.display();
        if (!display.hasEffect()) {
            return ifCompared(results, title, () -> new BarChart(
                            title, "Uncertainty", List.of("All"), Axis.money("EVPI a person", display))
                    .bars("EVPI", Ink.part(3), new double[] {results.point().evpi()})
                    .figure());
        }
        AcceptabilityCurves curves = results.curves();
        Axis y = Axis.money("EVPI a person", display).withZero();
        return ifCompared(results, title, () -> overWtp(results, title, y)
                .line("EVPI", Ink.part(3), curves.series(Acceptability::wtp), curves.series(Acceptability::evpi))
                .subtitle(Comparison.capitalised(display.at(results.wtp())) + ", ending all uncertainty is worth "
                        + display.money(results.point().evpi()) + " a person.")
                .figure());
    }

    /** The mean net benefit as draws are added, with its 95% confidence interval. */
    public static Figure convergence(PsaResults results) {
        String title = "Convergence";
        return results.ifUncertain(title, () -> {
            double wtp = results.wtp();
            XyChart chart = new XyChart(
                    title,
                    Axis.number("Draws").between(0, Double.NaN),
                    Axis.money(results.isAlone() ? "Mean net benefit" : "Mean extra net benefit", results.display()));
            for (Contrast contrast : results.contrasts()) {
                // The first few means swing so widely that they would flatten the rest.
                List<Scatter> running = contrast.running().stream()
                        .filter(so ->
                                so.count() >= Math.min(20, contrast.draws().count() / 5))
                        .toList();
                IntToDoubleFunction effective = contrast.effectiveCount(wtp);
                double[] counts = Doubles.of(running, Scatter::count);
                String name = results.title(contrast.strategy());
                Ink ink = Ink.strategy(contrast.strategy());
                double[] means = Doubles.of(running, so -> so.netBenefit(wtp));
                double[] reach = Doubles.of(running, so -> Distributions.Z_95 * so.netBenefitError(wtp, effective));
                double[] low = Doubles.of(means.length, i -> means[i] - reach[i]);
                double[] high = Doubles.of(means.length, i -> means[i] + reach[i]);
                chart.band(name + ", 95% interval", ink, counts, low, high).line(name, ink, counts, means);
            }
            return chart.subtitle(
                            whoIsCompared(results) + ", " + results.display().at(wtp)
                                    + ". The band is the 95% confidence interval of the mean so far.")
                    .figure();
        });
    }

    private static void addEllipse(XyChart chart, PsaResults results, Contrast contrast) {
        Scatter scatter = contrast.scatter();
        Ink ink = Ink.strategy(contrast.strategy());
        double[][] outline = scatter.ellipse(96);
        chart.series("", ink.legible(), Look.THIN, outline[0], outline[1]);
        chart.add(new Marks.Point(
                "", ink, scatter.effect(), scatter.cost(), false, "Mean of " + results.title(contrast.strategy())));
    }

    /** Each stretch runs right up to the ICERs at its ends, where the frontier jumps from one curve to another. */
    private static void addFrontier(XyChart chart, PsaResults results, int strategy) {
        var means = results.psa().means();
        double from = means.of(strategy).step().map(step -> step.icer()).orElse(0.0);
        double to = means.entries().stream()
                .flatMap(entry -> entry.step().stream())
                .filter(step -> step.versus() == strategy)
                .mapToDouble(step -> step.icer())
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        List<Acceptability> stretch = results.curves().points().stream()
                .filter(point -> point.wtp() >= from && point.wtp() <= to)
                .toList();
        if (stretch.size() > 1) {
            double[] chances = Doubles.of(stretch, point -> point.probability(strategy));
            chart.series("", Ink.strategy(strategy), Look.HIGHLIGHT, Doubles.of(stretch, Acceptability::wtp), chances);
        }
    }

    private static XyChart overWtp(PsaResults results, String title, Axis y) {
        Axis x = Axis.money("Willingness to pay per " + results.display().effect(), results.display())
                .between(0, results.curves().highest());
        return new XyChart(title, x, y).add(Guide.atX(results.wtp(), "")).table(PsaTables.curves(results));
    }

    private static Figure ifCompared(PsaResults results, String title, Supplier<Figure> figure) {
        return results.isAlone()
                ? Figure.missing(
                        title,
                        "There is only one strategy",
                        "Add a second strategy, so that there is a choice to be unsure of.")
                : results.ifUncertain(title, figure);
    }

    private static String whoIsCompared(PsaResults results) {
        List<Contrast> contrasts = results.contrasts();
        return contrasts.size() == 1
                ? Names.against(results.psa().project(), contrasts.get(0).strategy(), results.versus())
                : "Each strategy against " + results.title(results.versus());
    }

    private static ResultTable cloud(PsaResults results, String title, Axis x, Axis y) {
        Draws draws = results.psa().draws();
        Tabulation<Integer> table = Tabulation.of(title, draws.count()).number("Draw", draws::number, Display::number);
        for (Contrast contrast : results.contrasts()) {
            table.number(x.title() + ", " + results.title(contrast.strategy()), contrast::effectIn, x.format());
            table.number(y.title() + ", " + results.title(contrast.strategy()), contrast::costIn, y.format());
        }
        return table.lazy();
    }

    /** The share of draws at or below each amount. */
    private static Figure costs(PsaResults results) {
        String amount = results.isAlone() ? "Cost" : "Extra cost";
        String title = amount + " across the draws";
        return results.ifUncertain(title, () -> {
            XyChart chart = new XyChart(
                    title,
                    Axis.money(amount, results.display()),
                    Axis.percent("Draws at or below").between(0, 1));
            int count = results.psa().draws().count();
            int points = Math.min(count, 500);
            IntUnaryOperator rank = point -> (int) ((point + 1L) * count / points);
            for (Contrast contrast : results.contrasts()) {
                double[] sorted = Doubles.of(count, contrast::costIn);
                Arrays.sort(sorted);
                chart.line(
                        results.title(contrast.strategy()),
                        Ink.strategy(contrast.strategy()),
                        Doubles.of(points, point -> sorted[rank.applyAsInt(point) - 1]),
                        Doubles.of(points, point -> (double) rank.applyAsInt(point) / count));
            }
            return chart.subtitle(whoIsCompared(results) + ".").figure();
        });
    }
}
