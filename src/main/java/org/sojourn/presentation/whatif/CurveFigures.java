package org.sojourn.presentation.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.whatif.Crossing;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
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
    }

    private CurveFigures() {}

    public static void write(OneWay curve, ResultWriter out) {
        out.text(Names.ends(curve.range()), ThresholdFigures.verdict(curve));
        out.figure(() -> curves(curve, curve.project().strategies().size() > 1 ? Shown.EXTRA_NET_BENEFIT : Shown.COST));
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
        XyChart chart = new XyChart(title, Names.axis(curve.range()), compares ? y.withZero() : y)
                .subtitle(subtitle(project, shown) + ErrorNote.bands(project));
        double[] values = Doubles.of(curve.results().size(), curve::value);
        boolean anything = false;
        for (int i = shown == Shown.ICER ? 1 : 0; i < project.strategies().size(); i++) {
            int strategy = i;
            double[] line =
                    Doubles.of(curve.results(), result -> result.map(point -> amount(project, point, strategy, shown))
                            .orElse(Double.NaN));
            anything |= Arrays.stream(line).anyMatch(Double::isFinite);
            chart.line(Names.strategy(project, i), Ink.strategy(i), values, line)
                    .errors(Optional.of(curve.results())
                            .filter(all -> project.type().isSimulated())
                            .map(all -> Doubles.of(
                                    all, result -> result.map(point -> error(project, point, strategy, shown))
                                            .orElse(Double.NaN))));
        }
        if (!anything) {
            return Figure.missing(
                    title,
                    "There is no ICER in this range",
                    "No strategy both costs more and does more than " + Names.strategy(project, 0)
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
        for (Crossing crossing : shown == Shown.EXTRA_NET_BENEFIT ? curve.crossings() : List.<Crossing>of()) {
            chart.point(
                    "Threshold " + ThresholdFigures.value(curve, crossing).text(),
                    Ink.TEXT,
                    crossing.value(),
                    amount(project, crossing.result(), crossing.above(), shown));
        }
        return chart.table(table(curve)).figure();
    }

    public static ResultTable table(OneWay curve) {
        Project project = curve.project();
        ResultTable.Builder table = ResultTable.titled(
                        "Results as " + curve.range().inWords() + " changes" + ErrorNote.inTitle(project))
                .number(curve.range().parameter().title());
        return PointCells.addColumns(project, table)
                .build(
                        curve.results().size(),
                        i -> PointCells.row(project, curve.results().get(i), Cell.of(curve.value(i), Display::number)));
    }

    private static String subtitle(Project project, Shown shown) {
        return switch (shown) {
            case EXTRA_NET_BENEFIT ->
                "Against " + Names.strategy(project, 0) + ", " + Names.atWtp(project)
                        + ". The highest line is the best choice.";
            case ICER ->
                "Against " + Names.strategy(project, 0)
                        + ". Drawn only where a strategy both costs more and does more.";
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
}
