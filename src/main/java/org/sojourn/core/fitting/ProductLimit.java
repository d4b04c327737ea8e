package org.sojourn.core.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.survival.math.Sorted;

/** The Kaplan-Meier estimate, in the data's unit of time, with Greenwood's band and the numbers at risk. */
public final class ProductLimit {
    private static final double NORMAL_975 = 1.959963984540054;

    /** Survival from an event time on, with its 95% interval on the log scale, as R's {@code survfit} gives it. */
    public record Step(double time, int atRisk, int events, double survival, double lower, double upper) {}

    private final double[] exits;
    private final double[] lateEntries;
    private final List<Step> steps = new ArrayList<>();

    ProductLimit(Observations data) {
        exits = IntStream.range(0, data.size())
                .mapToDouble(data::response)
                .sorted()
                .toArray();
        lateEntries = IntStream.range(0, data.size())
                .mapToDouble(data::entry)
                .filter(t -> t > 0)
                .sorted()
                .toArray();
        double[] events = IntStream.range(0, data.size())
                .filter(data::isEvent)
                .mapToDouble(data::response)
                .sorted()
                .toArray();
        double survival = 1;
        double variance = 0;
        for (int i = 0; i < events.length; ) {
            double time = events[i];
            int count = Sorted.countAtMost(events, time) - i;
            int atRisk = atRisk(time);
            survival *= 1 - (double) count / atRisk;
            variance += count < atRisk ? count / ((double) atRisk * (atRisk - count)) : 0;
            double spread = Math.exp(NORMAL_975 * Math.sqrt(variance));
            steps.add(new Step(time, atRisk, count, survival, survival / spread, Math.min(1, survival * spread)));
            i += count;
        }
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Those who entered before this time and have not left before it. */
    public int atRisk(double time) {
        int toCome = lateEntries.length - Sorted.countBelow(lateEntries, time);
        return exits.length - Sorted.countBelow(exits, time) - toCome;
    }

    public int patients() {
        return exits.length;
    }

    public int events() {
        return steps.stream().mapToInt(Step::events).sum();
    }

    /** The last observed time, of an event or not. */
    public double lastTime() {
        return exits[exits.length - 1];
    }

    public boolean reachesZero() {
        return !steps.isEmpty() && steps.get(steps.size() - 1).survival() == 0;
    }
}
