package org.sojourn.presentation.survival;

import java.util.List;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.analysis.survival.Partition;
import org.sojourn.core.fitting.ProductLimit;
import org.sojourn.core.fitting.digitised.PublishedCurve;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.Series;
import org.sojourn.presentation.chart.XyChart;

/** The pictures of curves that are not fits. */
public final class CurveFigures {
    private CurveFigures() {}

    /** The states shaded between their curves. Where a curve is capped, it goes on dashed from a marked crossing. */
    public static Figure partition(Project project, Partition partition, String subtitle) {
        double[] years = Doubles.of(partition.years(), year -> year);
        XyChart chart = new XyChart(
                "People in each state",
                Axis.number("Years").between(0, years[years.length - 1]),
                Axis.percent("Share of people").between(0, 1));
        int last = partition.curves().size();
        for (int i = 0; i <= last; i++) {
            int state = i;
            double[] shares = Doubles.of(years.length, index -> partition.share(state, index));
            chart.area(Names.state(project, i), stateInk(i, last), years, shares);
        }
        chart.legend();
        for (int i = 0; i < last; i++) {
            int state = i;
            double[] capped = Doubles.of(years.length, index -> partition.capped(state, index));
            chart.line("", Ink.part(i).legible(), years, capped);
        }
        for (Partition.Crossing crossing : partition.crossings()) {
            List<Double> curve = partition.curves().get(crossing.state());
            double year = years[crossing.index()];
            String tip = "The curve of " + Names.state(project, crossing.state()) + " lies above that of "
                    + Names.state(project, crossing.state() + 1) + ", and is capped at it";
            double[] beyond = Doubles.of(years.length, i -> i + 1 < crossing.index() ? Double.NaN : curve.get(i));
            String name = "Cross at " + Display.significant(year, 3) + " years";
            chart.series("", Ink.TEXT, Series.Look.DASHED, years, beyond);
            chart.add(new Marks.Point(name, Ink.TEXT, year, curve.get(crossing.index()), true, tip));
        }
        return chart.subtitle(subtitle).figure();
    }

    /** The last state, which is usually death, is a pale grey. */
    public static Ink stateInk(int state, int last) {
        return state == last ? new Ink(0xE4E7EB, 0x30363D) : Ink.part(state);
    }

    /** The points that were read off a plot, with the curve of the patients rebuilt from them. */
    public static Figure rebuilt(PublishedCurve published, ProductLimit estimate, TimeUnit unit) {
        List<ProductLimit.Step> steps = FitFigures.ends(new FitStudy.Observed(estimate, unit));
        double whole = published.whole();
        double[] readTimes = Doubles.of(published.points(), PublishedCurve.Point::time);
        double[] read = Doubles.of(published.points(), point -> point.survival() / whole);
        double[] times = Doubles.of(steps, ProductLimit.Step::time);
        double[] rebuilt = Doubles.of(steps, ProductLimit.Step::survival);
        return new XyChart(
                        "The rebuilt curve",
                        Axis.number("Time, in " + unit.key()).withZero(),
                        Axis.percent("Without the event").between(0, 1))
                .subtitle(Numbers.count(estimate.patients()) + " patients, " + Numbers.count(estimate.events())
                        + " events")
                .series("Published", Ink.strategy(1), Series.Look.DOTS, readTimes, read)
                .series("Rebuilt", Ink.strategy(0), Series.Look.STEPS, times, rebuilt)
                .legend()
                .figure();
    }
}
