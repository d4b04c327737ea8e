package org.sojourn.core.sampling;

import static org.sojourn.core.model.Numbers.brief;

import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.sojourn.core.model.problem.InvalidInput;

/**
 * Makes distributions from the figures that papers report. No spread gives a fixed value. Figures that no such
 * distribution has are refused with an {@link InvalidInput} worded for the user.
 */
public final class Distributions {
    /** The standard normal's 97.5% point. */
    public static final double Z_95 = 1.959963984540054;

    private static final double LARGEST_COUNT = 1e9;

    private Distributions() {}

    public static Distribution fixed(double value) {
        return new Empirical(value);
    }

    public static Distribution normal(double mean, double sd) {
        return spread("sd", sd) ? new Continuous(NormalDistribution.of(mean, sd)) : fixed(mean);
    }

    /** From a 95% interval. */
    public static Distribution normalBetween(double lower, double upper) {
        ordered("lower", lower, "upper", upper);
        return normal((lower + upper) / 2, (upper - lower) / (2 * Z_95));
    }

    public static Distribution lognormal(double meanlog, double sdlog) {
        return spread("sdlog", sdlog)
                ? new Continuous(LogNormalDistribution.of(meanlog, sdlog))
                : fixed(Math.exp(meanlog));
    }

    /** From the mean and standard deviation of the value itself, not of its logarithm. */
    public static Distribution lognormalOfMoments(double mean, double sd) {
        if (!spread("sd", sd)) {
            return fixed(mean);
        }
        positive("mean", mean);
        double variance = Math.log1p((sd / mean) * (sd / mean));
        return lognormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    /** From a 95% interval. */
    public static Distribution lognormalBetween(double lower, double upper) {
        positive("lower end", lower);
        ordered("lower", lower, "upper", upper);
        return lognormal((Math.log(lower) + Math.log(upper)) / 2, Math.log(upper / lower) / (2 * Z_95));
    }

    public static Distribution gamma(double shape, double scale) {
        positive("shape", shape);
        positive("scale", scale);
        return new Continuous(GammaDistribution.of(shape, scale));
    }

    public static Distribution gammaOfRate(double shape, double rate) {
        positive("rate", rate);
        return gamma(shape, 1 / rate);
    }

    public static Distribution gammaOfMoments(double mean, double sd) {
        if (!spread("sd", sd)) {
            return fixed(mean);
        }
        positive("mean", mean);
        return gamma((mean / sd) * (mean / sd), sd * sd / mean);
    }

    /** A shape of 0, as from no events at all, gives exactly 0 or 1. */
    public static Distribution beta(double shape1, double shape2) {
        boolean events = spread("shape1", shape1);
        boolean others = spread("shape2", shape2);
        require(events || others, "shape1 and shape2 cannot both be 0.");
        if (!events || !others) {
            return fixed(events ? 1 : 0);
        }
        BetaDistribution beta = BetaDistribution.of(shape1, shape2);
        // A ratio of gammas is twice as quick as the library's sampler, but underflows for small shapes.
        return Math.min(shape1, shape2) < 1
                ? new Continuous(beta)
                : new Continuous(beta, random -> {
                    ContinuousSampler first = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape1, 1);
                    ContinuousSampler second = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape2, 1);
                    return () -> {
                        double x = first.sample();
                        return x / (x + second.sample());
                    };
                });
    }

    public static Distribution betaOfMoments(double mean, double sd) {
        probability("mean", mean);
        if (!spread("sd", sd)) {
            return fixed(mean);
        }
        double widest = Math.sqrt(mean * (1 - mean));
        require(
                sd < widest,
                "No beta distribution has a mean of " + brief(mean) + " and an sd of " + brief(sd)
                        + ". With that mean the sd must be below " + brief(widest) + ".");
        double size = mean * (1 - mean) / (sd * sd) - 1;
        return beta(mean * size, (1 - mean) * size);
    }

    /** The mean and sd are those before truncation. */
    public static Distribution truncatedNormal(double mean, double sd, double min, double max) {
        require(min < max, "The min, " + brief(min) + ", must be below the max, " + brief(max) + ".");
        if (!spread("sd", sd)) {
            require(
                    mean >= min && mean <= max,
                    "With an sd of 0 the mean, " + brief(mean) + ", must lie between min and max.");
            return fixed(mean);
        }
        try {
            // Far up, the distribution function rounds to 1. Far down it keeps its digits.
            return min > mean + 3 * sd
                    ? new Mirrored(new Continuous(TruncatedNormalDistribution.of(-mean, sd, -max, -min)))
                    : new Continuous(TruncatedNormalDistribution.of(mean, sd, min, max));
        } catch (IllegalArgumentException nothingLeft) {
            throw new InvalidInput("Nothing of a normal distribution with a mean of " + brief(mean) + " and an sd of "
                    + brief(sd) + " lies between min and max.");
        }
    }

    public static Distribution uniform(double min, double max) {
        ordered("min", min, "max", max);
        return min == max ? fixed(min) : new Continuous(UniformContinuousDistribution.of(min, max));
    }

    public static Distribution triangle(double lower, double upper, double peak) {
        ordered("lower", lower, "upper", upper);
        require(
                peak >= lower && peak <= upper,
                "The peak, " + brief(peak) + ", must lie between " + brief(lower) + " and " + brief(upper)
                        + ". The order is triangle(lower, upper, peak).");
        return lower == upper ? fixed(peak) : new Continuous(TriangularDistribution.of(lower, peak, upper));
    }

    public static Distribution logitNormal(double mu, double sigma) {
        return spread("sigma", sigma) ? new LogitNormal(normal(mu, sigma)) : fixed(LogitNormal.expit(mu));
    }

    /** The proportion of successes, not their number. */
    public static Distribution binomial(double prob, double size) {
        probability("prob", prob);
        require(
                size >= 1 && size <= LARGEST_COUNT && size == Math.rint(size),
                "The size is " + brief(size) + ", but must be a whole number from 1 to a billion.");
        return new Counted(BinomialDistribution.of((int) size, prob), size);
    }

    public static Distribution bernoulli(double p) {
        probability("p", p);
        return binomial(p, 1);
    }

    public static Distribution poisson(double mean) {
        require(mean <= LARGEST_COUNT, "The mean is " + brief(mean) + ", but cannot be above a billion.");
        return spread("mean", mean) ? new Counted(PoissonDistribution.of(mean), 1) : fixed(0);
    }

    public static Distribution empirical(double... values) {
        require(values.length > 0, "The column has no numbers to draw from.");
        return new Empirical(values);
    }

    /** Whether the value is above 0. A negative one is refused. */
    private static boolean spread(String name, double value) {
        require(value >= 0, "The " + name + " is " + brief(value) + ", but cannot be negative.");
        return value > 0;
    }

    private static void positive(String name, double value) {
        require(value > 0, "The " + name + " is " + brief(value) + ", but must be above 0.");
    }

    private static void probability(String name, double value) {
        require(value >= 0 && value <= 1, "The " + name + " is " + brief(value) + ", but must lie between 0 and 1.");
    }

    private static void ordered(String lowName, double low, String highName, double high) {
        require(
                low <= high,
                lowName + " = " + brief(low) + " is above " + highName + " = " + brief(high) + ". Swap them.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInput(otherwise);
        }
    }
}
