package org.sojourn.core.formula.graph;

import org.jspecify.annotations.Nullable;
import org.sojourn.core.survival.Curve;

/** Where a node's values stand while a block runs. A curve's node holds 0 in {@code numbers}, or NaN if it failed. */
public final class Register {
    private static final @Nullable Curve[] NO_CURVES = new Curve[0];

    double[] numbers;

    @Nullable
    Curve[] curves;

    Register(int lanes, boolean holdsCurves) {
        numbers = new double[lanes];
        curves = holdsCurves ? new Curve[lanes] : NO_CURVES;
    }

    /** The live array, to be read at once: it may be another one after the next move of the frame. */
    public double[] numbers() {
        return numbers;
    }

    public int lanes() {
        return numbers.length;
    }

    public double at(int lane) {
        return numbers[numbers.length == 1 ? 0 : lane];
    }

    /** Null where building the curve failed. */
    public @Nullable Curve curveAt(int lane) {
        return curves.length == 0 ? null : curves[curves.length == 1 ? 0 : lane];
    }

    void pointAt(Register other) {
        numbers = other.numbers;
        curves = other.curves;
    }
}
