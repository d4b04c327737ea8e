package org.sojourn.core.analysis.present;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.sojourn.core.model.setup.PresentSetup;

/**
 * One input that a decision maker may change, with its range and step worked out as numbers.
 *
 * @param start the model's own value
 */
public record Dial(
        PresentSetup.Input input, String label, String unit, double min, double max, double step, double start) {
    public boolean allows(double value) {
        return value >= min && value <= max && (input.kind() != PresentSetup.Kind.DRAWS || value == Math.rint(value));
    }

    /** The nearest multiple of the step within the range; or an end or the start, if that is nearer. */
    public double snapped(double value) {
        double stepped = BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(Math.rint(value / step)))
                .doubleValue();
        return DoubleStream.of(start, min, max, stepped)
                .filter(this::allows)
                .boxed()
                .min(Comparator.comparingDouble(choice -> Math.abs(choice - value)))
                .orElse(start);
    }
}
