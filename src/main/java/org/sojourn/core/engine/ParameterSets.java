package org.sojourn.core.engine;

import java.util.function.IntFunction;

/** Parameter sets to run: for each, a value of each of the model's varied names. */
public final class ParameterSets {
    static final ParameterSets BASE = of(1, new double[0][], set -> "");

    private final int count;
    private final double[][] values;
    private final long firstDraw;
    private final IntFunction<String> describer;

    private ParameterSets(int count, double[][] values, long firstDraw, IntFunction<String> describer) {
        this.count = count;
        this.values = values;
        this.firstDraw = firstDraw;
        this.describer = describer;
    }

    /** The values are by name and then by set. The describer words a set for messages, to follow "Found in". Simulated patients are the base case's. */
    public static ParameterSets of(int count, double[][] values, IntFunction<String> describer) {
        return new ParameterSets(count, values, 0, describer);
    }

    /** PSA draws, numbered from 1. Each has simulated patients of its own. */
    public static ParameterSets ofDraws(long firstDraw, int count, double[][] values) {
        return new ParameterSets(count, values, firstDraw, set -> "draw " + (firstDraw + set));
    }

    public int count() {
        return count;
    }

    double value(int name, int set) {
        return values[name][set];
    }

    double[] values(int name, int[] sets) {
        double[] all = values[name];
        double[] chosen = new double[sets.length];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = all[sets[i]];
        }
        return chosen;
    }

    long draw(int set) {
        return firstDraw == 0 ? 0 : firstDraw + set;
    }

    String describe(int set) {
        return describer.apply(set);
    }
}
