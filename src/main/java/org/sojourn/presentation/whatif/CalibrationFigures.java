package org.sojourn.presentation.whatif;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.analysis.whatif.Observation;
import org.sojourn.core.analysis.whatif.Observation.Measure;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Target;
import org.sojourn.core.sampling.Distributions;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.Series;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.writer.ResultWriter;

/** A calibration's fit against its targets. */
public final class CalibrationFigures {

    private CalibrationFigures() {}

    public static void write(Calibration fit, ResultWriter out) {
        out.text(
                "The parameters below are fitted to the targets by weighted least squares, within their bounds.",
                verdict(fit));
        if (!fit.isApplied()) {
            out.caution(
                    "The model does not use the fitted values: every other result rests on the values that it has now.");
        }
        out.table(parameters(fit));
        out.table(targets(fit));
        byUnit(fit).forEach(measures -> out.figure(() -> figure(fit, measures)));
    }

    public static String verdict(Calibration fit) {
        String misfit = (weighted(fit) ? "weighted " : "") + "sum of squares";
        String after = Display.significant(fit.fitted().sumOfSquares(), 3);
        return (fit.isApplied()
                        ? "The model has the fitted values; the " + misfit + " is " + after
                        : "The fit takes the " + misfit + " from "
                                + Display.significant(fit.now().sumOfSquares(), 3) + " to " + after)
                + ", which " + fit.equallyGood().size() + " of "
                + fit.project().setups().calibration().starts() + " starts reached.";
    }

    public static ResultTable parameters(Calibration fit) {
        DoubleFunction<String> digits = value -> Display.significant(value, 5);
        return Tabulation.of("Fitted values", fit.bounds().size())
                .text("Parameter", i -> fit.bounds().get(i).parameter().title())
                .number("Now", i -> fit.bounds().get(i).base(), digits)
                .number("Fitted", i -> Cell.of(fit.fitted().values().get(i), digits)
                        .bold())
                .build();
    }

    public static ResultTable targets(Calibration fit) {
        List<Observation> targets = fit.targets();
        List<Double> fitted = fit.fitted().modelled();
        return Tabulation.of("Targets", targets.size())
                .text("Target", i -> title(fit, targets.get(i).measure()))
                .number("Years", i -> targets.get(i).years(), Display::number)
                .number("Observed", i -> targets.get(i).value(), Display::number)
                .number("Now", fit.now().modelled()::get, Display::number)
                .number("Fitted", i -> Cell.of(fitted.get(i), Display::number).bold())
                .number(
                        weighted(fit) ? "Miss, in standard errors" : "Miss",
                        i -> targets.get(i).miss(fitted.get(i)),
                        miss -> weighted(fit) ? Display.fixed(miss, 2) : Display.significant(miss, 2))
                .build();
    }

    /** One chart for all the shares of states, and one for each outcome, as their units differ. */
    public static List<Figure> fits(Calibration fit) {
        return byUnit(fit).stream().map(measures -> figure(fit, measures)).toList();
    }

    private static Collection<List<Measure>> byUnit(Calibration fit) {
        return fit.fitted().courses().keySet().stream()
                .collect(Collectors.groupingBy(
                        measure -> measure.kind() == Target.Kind.STATE ? -1 : measure.index(),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    private static Figure figure(Calibration fit, List<Measure> measures) {
        return fit.project().type().hasStates() ? overTime(fit, measures) : asBars(fit, measures);
    }

    private static Figure overTime(Calibration fit, List<Measure> measures) {
        double last =
                fit.targets().stream().mapToDouble(Observation::years).max().orElse(0);
        double end = Math.min(
                fit.fitted().timeline().end(),
                Math.max(1.25 * last, fit.fitted().timeline().cycleLength()));
        Axis y = axis(fit.project(), measures.get(0));
        XyChart chart = new XyChart("Fit: " + y.title(), Axis.number("Years").between(0, end), y.withZero())
                .subtitle("Dots are the targets" + (weighted(fit) ? ", with 95% intervals" : "") + ". Lines are the fit"
                        + (fit.isApplied() ? "." : ", dashes the model as it is now."));
        // A state has its colour of the other pages, unless it has a line for several strategies.
        boolean eachOnce = measures.stream().map(Measure::index).distinct().count() == measures.size();
        for (int i = 0; i < measures.size(); i++) {
            Measure measure = measures.get(i);
            Ink ink = Ink.part(eachOnce ? measure.index() : i);
            if (!fit.isApplied()) {
                double[][] now = course(fit.now(), measure, end);
                chart.series("", ink, Series.Look.DASHED, now[0], now[1]);
            }
            double[][] fitted = course(fit.fitted(), measure, end);
            chart.line(title(fit, measure), ink, fitted[0], fitted[1]).key(title(fit, measure), ink);
            for (Observation target : fit.targets()) {
                if (target.measure().equals(measure)) {
                    addTarget(chart, ink, fit, target);
                }
            }
        }
        return chart.figure();
    }

    private static void addTarget(XyChart chart, Ink ink, Calibration fit, Observation target) {
        double year = target.years();
        if (weighted(fit)) {
            double reach = Distributions.Z_95 * target.se();
            double[] ends = {target.value() - reach, target.value() + reach};
            chart.series("", ink, Series.Look.THIN, new double[] {year, year}, ends);
        }
        chart.add(new Marks.Point("", ink, year, target.value(), false, "Target: " + title(fit, target.measure())));
    }

    /** A course up to an end: its years, then its values. */
    private static double[][] course(Calibration.Trial trial, Measure measure, double end) {
        List<Double> course = Objects.requireNonNull(trial.courses().get(measure));
        int count = (int) IntStream.range(0, course.size())
                .filter(cycle -> trial.timeline().years(cycle - 1) < end)
                .count();
        return new double[][] {Doubles.of(count, trial.timeline()::years), Doubles.of(count, course::get)};
    }

    /** A tree has no time. */
    private static Figure asBars(Calibration fit, List<Measure> measures) {
        List<Integer> shown = IntStream.range(0, fit.targets().size())
                .filter(i -> measures.contains(fit.targets().get(i).measure()))
                .boxed()
                .toList();
        List<Observation> targets = shown.stream().map(fit.targets()::get).toList();
        List<String> titles =
                targets.stream().map(target -> title(fit, target.measure())).toList();
        Axis values = axis(fit.project(), measures.get(0));
        return new BarChart("Fit: " + values.title(), "Target", titles, values)
                .bars("Observed", Ink.part(0), Doubles.of(targets, Observation::value))
                .bars("Fitted", Ink.part(1), Doubles.of(shown, fit.fitted().modelled()::get))
                .bars("Now", Ink.MUTED, Doubles.of(shown, fit.now().modelled()::get))
                .figure();
    }

    private static Axis axis(Project project, Measure measure) {
        if (measure.kind() == Target.Kind.STATE) {
            return Axis.percent("Share of people");
        }
        Outcome outcome = project.outcomes().get(measure.index());
        String title = Display.unit(outcome) + " a person";
        return outcome.role() == Outcome.Role.COST ? Axis.money(title, Display.of(project)) : Axis.quantity(title);
    }

    /** Names the strategy only where the targets have several. */
    private static String title(Calibration fit, Measure measure) {
        Project project = fit.project();
        String what = measure.kind() == Target.Kind.STATE
                ? Names.state(project, measure.index())
                : Display.unit(project.outcomes().get(measure.index()));
        return fit.targets().stream().allMatch(target -> target.measure().strategy() == 0)
                ? what
                : what + ", " + project.strategyTitle(measure.strategy());
    }

    private static boolean weighted(Calibration fit) {
        return !Double.isNaN(fit.targets().get(0).se());
    }
}
