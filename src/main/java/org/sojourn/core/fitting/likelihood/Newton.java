package org.sojourn.core.fitting.likelihood;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Newton's method with step halving, damped where the surface is not concave. Units do not matter to it. */
public final class Newton {
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 40;

    /** Twice the log-likelihood still to be gained, below which the search ends. */
    private static final double CLOSE = 1e-7;

    /** Below this gain a full step is safe, and rounding in a long sum could hide that it is one. */
    private static final double SAFE = 1e-4;

    private Newton() {}

    /** Empty if there is no maximum to find, as when the likelihood keeps rising while a parameter runs away. */
    public static Optional<Maximum> maximise(Likelihood likelihood, double[] start) {
        double[] point = start.clone();
        Expansion here = likelihood.at(point);
        double gainBefore = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && here.isFinite(); step++) {
            double damping = 0;
            DMatrixRMaj inverse = here.damped(0);
            while (!CommonOps_DDRM.invertSPD(inverse.copy(), inverse)) {
                damping = damping == 0 ? 1e-3 : 4 * damping;
                if (damping > 1e9) {
                    return Optional.empty();
                }
                inverse = here.damped(damping);
            }
            DMatrixRMaj direction = CommonOps_DDRM.mult(inverse, new DMatrixRMaj(here.gradient), null);
            double gain = damping > 0 ? Double.POSITIVE_INFINITY : Expansion.dot(here.gradient, direction.getData());
            if (gainBefore < CLOSE) {
                // At a true maximum the gain collapses. On the way to infinity it only shrinks by a steady factor.
                return gain < Math.max(0.01 * gainBefore, 1e-14)
                        ? Optional.of(new Maximum(new DMatrixRMaj(point), inverse, here.value))
                        : Optional.empty();
            }
            gainBefore = gain;
            for (int halvings = 0; ; halvings++) {
                double[] next = point.clone();
                for (int j = 0; j < next.length; j++) {
                    next[j] += Math.scalb(direction.get(j), -halvings);
                }
                Expansion there = likelihood.at(next);
                if (there.isFinite() && there.value > here.value - (gain < SAFE ? SAFE : 0)) {
                    point = next;
                    here = there;
                    break;
                }
                if (halvings == MOST_HALVINGS) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}
