package org.sojourn.core.fitting;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Exponential;
import org.sojourn.core.survival.Gamma;
import org.sojourn.core.survival.GeneralisedGamma;
import org.sojourn.core.survival.Gompertz;
import org.sojourn.core.survival.LogLogistic;
import org.sojourn.core.survival.LogNormal;
import org.sojourn.core.survival.Weibull;
import org.sojourn.core.survival.WeibullPh;

/** The parametric survival distributions, with flexsurv's names for their coefficients. */
public enum Family implements Keyed {
    EXPONENTIAL("Exponential", "rate", "log(rate)"),
    WEIBULL("Weibull", "scale", "log(shape)", "log(scale)"),
    WEIBULL_PH("Weibull (PH)", "scale", "log(shape)", "log(scale)"),
    GOMPERTZ("Gompertz", "rate", "shape", "log(rate)"),
    LOGNORMAL("Log-normal", "meanlog", "meanlog", "log(sdlog)"),
    LOGLOGISTIC("Log-logistic", "scale", "log(shape)", "log(scale)"),
    GAMMA("Gamma", "rate", "log(shape)", "log(rate)"),
    GENGAMMA("Generalised gamma", "mu", "mu", "log(sigma)", "Q"),
    SPLINE("Spline", "gamma0");

    private final String label;
    private final String location;
    // Immutable, as the checker cannot tell.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> estimated;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> coefficients;

    Family(String label, String location, String... estimated) {
        this.label = label;
        this.location = location;
        this.estimated = List.of(estimated);
        this.coefficients = Stream.of(estimated)
                .map(name -> name.replaceAll("^log\\(|\\)$", ""))
                .toList();
    }

    public String label() {
        return label;
    }

    /** The coefficient on which covariates act. */
    public String location() {
        return location;
    }

    /** A spline's depend on its knots, and are not listed. */
    public List<String> coefficients() {
        return coefficients;
    }

    /** Whether this coefficient is the log of the distribution's parameter. */
    public boolean isLogged(String coefficient) {
        return coefficients.contains(coefficient) && !estimated.contains(coefficient);
    }

    /** From the parameters themselves, not their logs, in the order of the coefficients. */
    public Curve curve(double... p) {
        return switch (this) {
            case EXPONENTIAL -> new Exponential(p[0]);
            case WEIBULL -> new Weibull(p[0], p[1]);
            case WEIBULL_PH -> new WeibullPh(p[0], p[1]);
            case GOMPERTZ -> new Gompertz(p[0], p[1]);
            case LOGNORMAL -> new LogNormal(p[0], p[1]);
            case LOGLOGISTIC -> new LogLogistic(p[0], p[1]);
            case GAMMA -> new Gamma(p[0], p[1]);
            case GENGAMMA -> new GeneralisedGamma(p[0], p[1], p[2]);
            case SPLINE -> throw new IllegalStateException("A spline needs its knots");
        };
    }
}
