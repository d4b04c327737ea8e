package org.sojourn.core.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.sojourn.core.model.problem.InvalidInput;

/** Shares that add up to 1: a gamma draw for each count, divided by their sum. A count of 0 gives a share of 0. */
public final class Dirichlet implements Source {
    private final List<Slot> slots;
    private final double[] counts;

    /** Counts that are negative, or all 0, are refused in the user's words. */
    public Dirichlet(List<Slot> slots, double[] counts) {
        if (Arrays.stream(counts).anyMatch(count -> count < 0)
                || Arrays.stream(counts).sum() <= 0) {
            throw new InvalidInput("The counts cannot be negative, and at least one must be above 0.");
        }
        this.slots = List.copyOf(slots);
        this.counts = counts.clone();
    }

    @Override
    public List<String> names() {
        return Slot.names(slots);
    }

    @Override
    public void fill(long seed, long firstDraw, double[][] columns) {
        for (int j = 0; j < counts.length; j++) {
            fillWithLogGammas(new RandomStream(seed, slots.get(j).stream()), counts[j], firstDraw, columns[j]);
        }
        for (int i = 0; i < columns[0].length; i++) {
            double largest = Double.NEGATIVE_INFINITY;
            for (double[] column : columns) {
                largest = Math.max(largest, column[i]);
            }
            double sum = 0;
            for (double[] column : columns) {
                column[i] = Math.exp(column[i] - largest);
                sum += column[i];
            }
            for (double[] column : columns) {
                column[i] /= sum;
            }
        }
    }

    /** On the log scale, as gamma(a) = gamma(a + 1) × U^(1/a) underflows for a count far below 1. */
    private static void fillWithLogGammas(RandomStream random, double count, long firstDraw, double[] column) {
        DoubleSupplier gamma =
                Distributions.gamma(count < 1 ? count + 1 : count, 1).sampler(random);
        for (int i = 0; i < column.length; i++) {
            random.startDraw(firstDraw + i);
            column[i] = Math.log(gamma.getAsDouble()) + (count < 1 ? Math.log(random.nextOpen()) / Math.abs(count) : 0);
        }
    }
}
