package org.sojourn.core.sampling;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Random numbers that can start anew at any draw: SplitMix64 (Steele, Lea and Flood 2014) from a state that is a hash
 * of the seed, the stream's name and the draw. The library's generators cannot be reseeded without making a new
 * one, with new samplers on it, for every draw.
 */
public final class RandomStream implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private static final int SPOT_BITS = 24;

    private final long key;
    private long start;
    private long state;

    public RandomStream(long seed, String name) {
        long hash = mix(seed + GOLDEN_GAMMA);
        for (int i = 0; i < name.length(); i++) {
            hash = combine(hash, name.charAt(i));
        }
        key = hash;
    }

    public void startDraw(long draw) {
        start = combine(key, draw);
        state = start;
    }

    /** Starts one of a draw's many sequences, such as a patient's. */
    public void startDraw(long draw, long part) {
        start = combine(combine(key, draw), part);
        state = start;
    }

    /** Goes to a numbered spot of the sequence, so that what is drawn there does not depend on how much was drawn before. */
    public void seek(long spot) {
        state = start + (spot << SPOT_BITS) * GOLDEN_GAMMA;
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** Uniform between 0 and 1, and never either. */
    public double nextOpen() {
        return ((nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    private static long combine(long hash, long value) {
        return mix(hash + (value + 1) * GOLDEN_GAMMA);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
