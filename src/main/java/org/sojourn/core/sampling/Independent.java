package org.sojourn.core.sampling;

import java.util.List;
import java.util.function.DoubleSupplier;

/** One quantity from its own distribution. */
public record Independent(Source.Slot slot, Distribution distribution) implements Source {
    @Override
    public List<String> names() {
        return List.of(slot.name());
    }

    @Override
    public void fill(long seed, long firstDraw, double[][] columns) {
        RandomStream random = new RandomStream(seed, slot.stream());
        DoubleSupplier sampler = distribution.sampler(random);
        double[] column = columns[0];
        for (int i = 0; i < column.length; i++) {
            random.startDraw(firstDraw + i);
            column[i] = sampler.getAsDouble();
        }
    }
}
