package org.sojourn.core.formula.graph;

import java.util.Locale;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.sojourn.core.model.Nearly;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.survival.NearZero;

/** Functions of one number. */
public enum Unary implements Op {
    LOG,
    LOG10,
    SQRT,
    ABS,
    FLOOR,
    CEILING,
    TRUNC,
    LOGIT,
    EXPIT,
    PNORM,
    QNORM,
    NOT,

    /** -log(1 - p): the cumulative hazard behind a probability. */
    HAZARD,

    /** Makes whole what is within rounding of a whole number, so that birthdays fall on the right cycle. */
    SNAP;

    private static final double SNAP_DISTANCE = 1e-9;

    @Override
    public void apply(Register out, Register[] in) {
        double[] x = in[0].numbers;
        for (int i = 0; i < x.length; i++) {
            out.numbers[i] = of(x[i]);
        }
    }

    public double of(double x) {
        if (Double.isNaN(x)) {
            return x;
        }
        return switch (this) {
            case LOG -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case FLOOR -> Math.floor(Nearly.whole(x));
            case CEILING -> Math.ceil(Nearly.whole(x));
            case TRUNC -> x < 0 ? CEILING.of(x) : FLOOR.of(x);
            case LOGIT -> Math.log(x / (1 - x));
            case EXPIT -> 1 / (1 + Math.exp(-x));
            case PNORM -> Normal.STANDARD.cumulativeProbability(x);
            case QNORM -> x < 0 || x > 1 ? Double.NaN : Normal.STANDARD.inverseCumulativeProbability(x);
            case NOT -> x == 0 ? 1 : 0;
            case HAZARD -> 0 - NearZero.log1p(-x);
            case SNAP -> Math.abs(x - Math.rint(x)) <= SNAP_DISTANCE ? Math.rint(x) : x;
        };
    }

    @Override
    public String failure(Register[] in) {
        String x = Numbers.brief(in[0].at(0));
        return this == HAZARD
                ? "A probability of " + x + " has no finite rate."
                : name().toLowerCase(Locale.ROOT) + "(" + x + ") is not a finite number.";
    }

    @Override
    public boolean jumpsWith(int argument) {
        return this == FLOOR || this == CEILING || this == TRUNC || this == NOT;
    }

    /** Loaded only by the formulas that need it. */
    private static final class Normal {
        static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
    }
}
