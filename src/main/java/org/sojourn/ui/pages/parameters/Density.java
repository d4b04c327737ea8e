package org.sojourn.ui.pages.parameters;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Guide;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.ui.controls.formula.Evaluator;

/** Charts a parameter's distribution, with the 95% interval in a stronger colour and a line at its value. */
final class Density {

    private static final int POINTS = 160;
    private static final double TAIL = 0.001;

    private Density() {}

    static Figure of(Evaluator evaluator, Parameter parameter) {
        if (parameter.distribution().isBlank()) {
            return Figure.NONE;
        }
        var base = evaluator.baseValues();
        double value =
                base.valueOf(parameter.name(), Place.of(Part.PARAMETER)).value().orElse(Double.NaN);
        return base.distribution(parameter, parameter.distribution())
                .value()
                .map(drawn -> of(drawn, value))
                .orElse(Figure.NONE);
    }

    private static Figure of(Distribution drawn, double value) {
        double from = drawn.quantile(TAIL);
        double to = drawn.quantile(1 - TAIL);
        if (!(to > from) || !Double.isFinite(to - from)) {
            return Figure.NONE;
        }
        double[] xs = IntStream.range(0, POINTS)
                .mapToDouble(i -> drawn.isDiscrete()
                        ? drawn.quantile((i + 0.5) / POINTS)
                        : from + (to - from) * (i + 0.5) / POINTS)
                .distinct()
                .toArray();
        double[] ys = Arrays.stream(xs)
                .map(drawn::density)
                .map(height -> Double.isFinite(height) ? height : 0)
                .toArray();
        double low = drawn.quantile(0.025);
        double high = drawn.quantile(0.975);
        String interval = "95% between " + Display.significant(low, 3) + " and " + Display.significant(high, 3);
        XyChart chart = new XyChart(
                "Density, with " + interval,
                Axis.number(interval).withMargin(0.02),
                Axis.number("").withZero().withTicks((height, step) -> ""));
        Ink ink = Ink.strategy(0);

        IntPredicate inside = i -> xs[i] >= low && xs[i] <= high;
        if (drawn.isDiscrete()) {
            chart.add(new Marks.Boxes(IntStream.range(0, xs.length)
                    .mapToObj(i -> new Marks.Box(
                            xs[i] - 0.1,
                            xs[i] + 0.1,
                            0,
                            ys[i],
                            inside.test(i) ? ink : ink.faded(),
                            Display.number(xs[i]) + ": " + Display.percent(ys[i])))
                    .toList()));
        } else {
            double[] shaded = IntStream.range(0, xs.length)
                    .mapToDouble(i -> inside.test(i) ? ys[i] : Double.NaN)
                    .toArray();
            chart.band("", ink, xs, new double[xs.length], shaded).line("", ink, xs, ys);
        }
        if (Double.isFinite(value)) {
            // A guide does not stretch the axis, and a value outside its distribution is just what must be seen.
            chart.line("", ink, new double[] {value, value}, new double[2])
                    .add(Guide.atX(value, "value " + Display.number(value)));
        }
        return chart.figure();
    }
}
