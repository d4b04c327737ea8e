package org.sojourn.ui.pages.parameters;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.ui.controls.formula.Evaluator;

/**
 * A distribution as points to draw.
 *
 * @param value the parameter's own; NaN if it is no one number
 */
record Density(List<Double> x, List<Double> y, boolean discrete, double low, double high, double value) {
    static final Density NONE = new Density(List.of(), List.of(), false, 0, 0, Double.NaN);

    private static final int POINTS = 160;
    private static final double TAIL = 0.001;

    static Density of(Evaluator evaluator, Parameter parameter) {
        if (parameter.distribution().isBlank()) {
            return NONE;
        }
        double value = evaluator
                .baseValues()
                .valueOf(parameter.name(), Place.of(Part.PARAMETER))
                .value()
                .orElse(Double.NaN);
        return evaluator
                .baseValues()
                .distribution(parameter, parameter.distribution())
                .value()
                .map(drawn -> of(drawn, value))
                .orElse(NONE);
    }

    private static Density of(Distribution drawn, double value) {
        double from = drawn.quantile(TAIL);
        double to = drawn.quantile(1 - TAIL);
        if (!(to > from) || !Double.isFinite(to - from)) {
            return NONE;
        }
        List<Double> x = IntStream.range(0, POINTS)
                .mapToObj(i -> drawn.isDiscrete()
                        ? drawn.quantile((i + 0.5) / POINTS)
                        : from + (to - from) * (i + 0.5) / POINTS)
                .distinct()
                .toList();
        List<Double> y = x.stream()
                .map(drawn::density)
                .map(height -> Double.isFinite(height) ? height : 0)
                .toList();
        return new Density(x, y, drawn.isDiscrete(), drawn.quantile(0.025), drawn.quantile(0.975), value);
    }
}
