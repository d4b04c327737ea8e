package org.sojourn.core.fitting.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Looks for maxima along the profile of a likelihood's last parameter, a shape. Newton's method in all parameters at
 * once can step over a maximum onto a ridge that leads to infinity; with the shape held, the rest is easy.
 */
public final class ShapeSearch {
    private static final double[] DISTANCES = {0.4, 0.8, 1.2, 1.6, 2, 2.4, 2.9, 3.5, 4.2, 5, 6, 7.5, 10};
    private static final int BISECTIONS = 6;

    /** The best of the other parameters at one shape, and the slope of the profile there. */
    private record Held(Maximum others, double shape, double slope) {}

    private final Likelihood likelihood;

    private ShapeSearch(Likelihood likelihood) {
        this.likelihood = likelihood;
    }

    /** Walks both ways from a shape of 0, at which {@code others} is a start for the other parameters. */
    public static List<Maximum> maxima(Likelihood likelihood, double[] others) {
        ShapeSearch search = new ShapeSearch(likelihood);
        List<Maximum> found = new ArrayList<>();
        search.held(others, 0).ifPresent(middle -> {
            search.walk(middle, 1, found);
            search.walk(middle, -1, found);
        });
        return found;
    }

    private void walk(Held start, int direction, List<Maximum> found) {
        Held before = start;
        for (double distance : DISTANCES) {
            Held next = held(before.others.point(), direction * distance).orElse(null);
            if (next == null) {
                return;
            }
            if (direction * before.slope > 0 && direction * next.slope <= 0) {
                between(before, next).ifPresent(found::add);
            }
            before = next;
        }
    }

    private Optional<Maximum> between(Held one, Held other) {
        Held near = one;
        Held far = other;
        for (int i = 0; i < BISECTIONS; i++) {
            Held middle =
                    held(near.others.point(), (near.shape + far.shape) / 2).orElse(near);
            if (middle.slope * near.slope > 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return Newton.maximise(likelihood, withShape(near.others.point(), near.shape));
    }

    private Optional<Held> held(double[] start, double shape) {
        return Newton.maximise(others -> likelihood.at(withShape(others, shape)).withoutLast(), start)
                .map(best ->
                        new Held(best, shape, likelihood.at(withShape(best.point(), shape)).gradient[start.length]));
    }

    private static double[] withShape(double[] others, double shape) {
        double[] all = Arrays.copyOf(others, others.length + 1);
        all[others.length] = shape;
        return all;
    }
}
