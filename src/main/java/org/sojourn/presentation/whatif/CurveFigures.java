package org.sojourn.presentation.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.whatif.Crossing;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Guide;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.summary.PointCells;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.writer.ResultWriter;

/** One-way curves. */
public final class CurveFigures {
    /** What a curve shows. The extra net benefit and the ICER are against the reference strategy. */
    public enum Shown {
        EXTRA_NET_BENEFIT("Extra net benefit"),
        ICER("ICER"),
        COST("Cost"),
        EFFECT("Effect");

        private final String title;

        Shown(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public static List<Shown> offeredFor(Project project) {
            return project.effectOutcome().isPresent() ? List.of(values()) : List.of(COST);
        }
    }

    private CurveFigures() {}

    public static void write(OneWay curve, ResultWriter out) {
        out.text(ends(curve.range()), ThresholdFigures.verdict(curve));
        out.figure(() -> curves(
                curve,
                curve.project().strategies().size() > 1
                        ? Shown.offeredFor(curve.project()).get(0)
                        : Shown.COST));
        out.details(table(curve));
    }

    public static Figure curves(OneWay curve, Shown shown) {
        Project project = curve.project();
        Display display = Display.of(project);
        boolean compares = shown == Shown.EXTRA_NET_BENEFIT || shown == Shown.ICER;
        String quantity = shown == Shown.EFFECT ? display.effects() : shown.title();
        String title = quantity + " as " + curve.range().inWords() + " changes";
        if (compares && project.strategies().size() < 2) {
            return Figure.missing(
                    title,
                    "There is only one strategy",
                    "Show its cost or effect, or add a strategy to compare it with.");
        }
        Axis y = shown == Shown.EFFECT
                ? Axis.quantity(quantity)
                : Axis.money(shown == Shown.ICER ? "Cost per " + display.effect() : quantity, display);
        XyChart chart = new XyChart(title, axis(curve.range()), compares ? y.withZero() : y)
                .subtitle(subtitle(project, shown) + ErrorNote.bands(project));
        double[] values = Doubles.of(curve.results().size(), curve::value);
        boolean anything = false;
        for (int i = shown == Shown.ICER ? 1 : 0; i < project.strategies().size(); i++) {
            int strategy = i;
            double[] line = along(curve, point -> amount(project, point, strategy, shown));
            double[] errors = along(curve, point -> error(project, point, strategy, shown));
            anything |= Arrays.stream(line).anyMatch(Double::isFinite);
            chart.line(project.strategyTitle(i), Ink.strategy(i), values, line)
                    .errors(project.type().isSimulated() ? Optional.of(errors) : Optional.empty());
        }
        if (!anything) {
            return Figure.missing(
                    title,
                    "There is no ICER in this range",
                    "No strategy both costs more and does more than " + project.strategyTitle(0)
                            + ". Show the extra net benefit instead.");
        }
        if (shown == Shown.ICER) {
            chart.add(Guide.atY(
                    project.settings().wtp(),
                    display.perEffect(project.settings().wtp())));
        }
        if (curve.range().holdsBase()) {
            chart.add(Guide.atX(curve.range().base(), "Base case"));
        }
        for (Crossing crossing : shown == Shown.offeredFor(project).get(0) ? curve.crossings() : List.<Crossing>of()) {
            chart.point(
                    "Threshold " + ThresholdFigures.value(curve, crossing).text(),
                    Ink.TEXT,
                    crossing.value(),
                    amount(project, crossing.result(), crossing.above(), shown));
        }
        return chart.table(table(curve)).figure();
    }

    public static ResultTable table(OneWay curve) {
        String title = "Results as " + curve.range().inWords() + " changes" + ErrorNote.inTitle(curve.project());
        Tabulation<Integer> table = Tabulation.of(title, curve.results().size())
                .number(curve.range().parameter().title(), curve::value, Display::number);
        return PointCells.addColumns(curve.project(), table, curve.results()::get)
                .lazy();
    }

    private static String subtitle(Project project, Shown shown) {
        return switch (shown) {
            case EXTRA_NET_BENEFIT ->
                "Against " + project.strategyTitle(0) + ", " + Names.atWtp(project)
                        + ". The highest line is the best choice.";
            case ICER ->
                "Against " + project.strategyTitle(0) + ". Drawn only where a strategy both costs more and does more.";
            case COST, EFFECT -> ReportingBasis.usual(project) + ".";
        };
    }

    private static double amount(Project project, Point point, int strategy, Shown shown) {
        Versus versus = new Versus(strategy, 0);
        return switch (shown) {
            case EXTRA_NET_BENEFIT ->
                versus.extraNetBenefit(point, project.settings().wtp());
            case ICER ->
                versus.extraCost(point) >= 0 && versus.extraEffect(point) > 0
                        ? versus.extraCost(point) / versus.extraEffect(point)
                        : Double.NaN;
            case COST -> point.cost(strategy);
            case EFFECT -> point.effect(strategy);
        };
    }

    private static double error(Project project, Point point, int strategy, Shown shown) {
        Versus versus = new Versus(strategy, 0);
        return switch (shown) {
            case EXTRA_NET_BENEFIT ->
                versus.extraNetBenefitError(point, project.settings().wtp());
            case ICER -> versus.icerError(point);
            case COST -> point.error(noise -> noise.costError(strategy));
            case EFFECT -> point.error(noise -> noise.effectError(strategy));
        };
    }

    static Axis axis(Range range) {
        Parameter parameter = range.parameter();
        return Axis.number(parameter.title() + (parameter.unit().isBlank() ? "" : " (" + parameter.unit() + ")"))
                .between(range.from(), range.to());
    }

    static String ends(Range range) {
        return range.parameter().title() + " runs from " + Display.number(range.from()) + " to "
                + Display.number(range.to()) + ".";
    }

    /** NaN where the model cannot run. */
    private static double[] along(OneWay curve, Function<Point, Double> number) {
        return Doubles.of(curve.results(), result -> result.map(number).orElse(Double.NaN));
    }
}
