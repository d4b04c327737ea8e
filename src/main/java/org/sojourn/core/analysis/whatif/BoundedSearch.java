package org.sojourn.core.analysis.whatif;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.util.MathArrays;

/**
 * Least squares within the unit cube, from one start, by Levenberg and Marquardt's method. That knows no bounds, so it
 * moves angles u, and the point is (1 + sin u) / 2.
 */
final class BoundedSearch {
    /** What each miss counts as where the model cannot run, so that a step to there is taken back. */
    private static final double FAR = 1e100;

    private final Function<double[], Optional<double[]>> missesAt;
    private final int targets;
    private final boolean noisy;
    private double[] best = {};
    private double[] bestMisses = {};
    private double least = Double.POSITIVE_INFINITY;

    /** The function is empty where the model cannot run. A {@code noisy} one moves in small steps, as a simulation does. */
    BoundedSearch(Function<double[], Optional<double[]>> missesAt, int targets, boolean noisy) {
        this.missesAt = missesAt;
        this.targets = targets;
        this.noisy = noisy;
    }

    /** The best point of the cube that the search met; empty if the model cannot run at the start. */
    Optional<Calibration.Start> from(double[] start) {
        // The slope by the angle is 0 on a bound, so the search starts just inside.
        double[] angles = Arrays.stream(start)
                .map(share -> Math.asin(2 * Math.max(1e-3, Math.min(1 - 1e-3, share)) - 1))
                .toArray();
        if (misses(angles).isEmpty()) {
            return Optional.empty();
        }

        boolean converged = true;
        try {
            // The optimiser sizes its first step by the start's distance from 0, so it is given offsets, which start
            // there.
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(Math.max(1e-6, 0.5 * Math.sqrt(least)))
                    .withCostRelativeTolerance(noisy ? 1e-3 : 1e-12)
                    .withParameterRelativeTolerance(noisy ? 1e-3 : 1e-11)
                    .optimize(new LeastSquaresBuilder()
                            .start(new double[angles.length])
                            .target(new double[targets])
                            .lazyEvaluation(true)
                            .model(
                                    offsets -> missesOrFar(MathArrays.ebeAdd(angles, offsets)),
                                    offsets -> slopes(MathArrays.ebeAdd(angles, offsets)))
                            .maxIterations(noisy ? 20 : 200)
                            .maxEvaluations(noisy ? 60 : 1000)
                            .build());
        } catch (MaxCountExceededException outOfSteps) {
            converged = false;
        } catch (ConvergenceException atTheLimitOfRounding) {
            converged = true;
        }
        return Optional.of(
                new Calibration.Start(Arrays.stream(pointAt(best)).boxed().toList(), least, converged));
    }

    private Optional<double[]> misses(double[] angles) {
        if (Arrays.equals(angles, best)) {
            return Optional.of(bestMisses.clone());
        }
        Optional<double[]> misses = missesAt.apply(pointAt(angles));
        misses.ifPresent(found -> {
            double sum = Arrays.stream(found).map(miss -> miss * miss).sum();
            if (sum < least || best.length == 0) {
                least = sum;
                best = angles.clone();
                bestMisses = found.clone();
            }
        });
        return misses;
    }

    private double[] missesOrFar(double[] angles) {
        return misses(angles)
                .orElseGet(() -> DoubleStream.generate(() -> FAR).limit(targets).toArray());
    }

    /** By central differences, or on one side where the model cannot run on the other. */
    private double[][] slopes(double[] angles) {
        double step = noisy ? 0.04 : 1e-6;
        double[][] slopes = new double[targets][angles.length];
        for (int j = 0; j < angles.length; j++) {
            Optional<double[]> after = missesAt.apply(pointAt(moved(angles, j, step)));
            Optional<double[]> before = missesAt.apply(pointAt(moved(angles, j, -step)));
            double[] high = after.orElseGet(() -> missesOrFar(angles));
            double[] low = before.orElseGet(() -> missesOrFar(angles));
            for (int i = 0; i < targets; i++) {
                slopes[i][j] = (high[i] - low[i]) / (after.isPresent() && before.isPresent() ? 2 * step : step);
            }
        }
        return slopes;
    }

    private static double[] pointAt(double[] angles) {
        return Arrays.stream(angles).map(angle -> (1 + Math.sin(angle)) / 2).toArray();
    }

    private static double[] moved(double[] angles, int index, double step) {
        double[] moved = angles.clone();
        moved[index] += step;
        return moved;
    }
}
