package org.sojourn.core.survival;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;

/** Mortality by age, with a constant hazard in each band. It is prepared once; {@link #from} is then cheap. */
public final class LifeTable {
    private final String name;
    private final double firstAge;
    private final Curve fromFirstAge;

    /** Each band's first age and its yearly probability of death, in any order. */
    public LifeTable(String name, double[] ages, double[] probabilities) {
        if (ages.length == 0) {
            throw new InvalidInput("The life table " + name + " has no rows.");
        }
        int[] order = IntStream.range(0, ages.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> ages[row]))
                .mapToInt(row -> row)
                .toArray();
        this.name = name;
        firstAge = ages[order[0]];
        double[] starts = new double[order.length];
        double[] rates = new double[order.length];
        for (int band = 0; band < order.length; band++) {
            double age = ages[order[band]];
            double probability = probabilities[order[band]];
            Require.finite("Each age in " + name, age);
            if (band > 0 && age == ages[order[band - 1]]) {
                throw new InvalidInput("The life table " + name + " has two rows for age " + Numbers.brief(age)
                        + ". Say which to use with a key, such as sex = \"female\".");
            }
            Require.probability("The yearly probability at age " + Numbers.brief(age) + " in " + name, probability);
            starts[band] = age - firstAge;
            rates[band] = -Math.log1p(-probability);
        }
        fromFirstAge = new PiecewiseExponential(starts, rates);
    }

    /** The rest of the life of someone of this age. */
    public Curve from(double age) {
        Require.finite("The age of life_table", age);
        if (age < firstAge) {
            throw new InvalidInput("The life table " + name + " starts at age " + Numbers.brief(firstAge)
                    + ", but is needed from age " + Numbers.brief(age) + ".");
        }
        double spent = fromFirstAge.cumulativeHazard(age - firstAge);
        return spent == Double.POSITIVE_INFINITY ? Steps.fixedTime(0) : new Rest(fromFirstAge, age - firstAge, spent);
    }

    private record Rest(Curve whole, double start, double spent) implements Curve {
        @Override
        public double cumulativeHazard(double t) {
            return t <= 0 ? 0 : Math.max(0, whole.cumulativeHazard(start + t) - spent);
        }

        @Override
        public double timeAt(double cumulativeHazard) {
            return cumulativeHazard <= 0 ? 0 : Math.max(0, whole.timeAt(spent + cumulativeHazard) - start);
        }

        @Override
        public DoubleStream corners(double until) {
            return whole.corners(start + until).map(t -> t - start);
        }
    }
}
