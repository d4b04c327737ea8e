package org.sojourn.core.fitting;

import java.util.List;
import org.sojourn.core.model.Keyed;

/** The parametric survival distributions, with flexsurv's names for their coefficients. */
public enum Family implements Keyed {
    EXPONENTIAL("Exponential", "rate", "rate"),
    WEIBULL("Weibull", "scale", "shape", "scale"),
    WEIBULL_PH("Weibull (PH)", "scale", "shape", "scale"),
    GOMPERTZ("Gompertz", "rate", "shape", "rate"),
    LOGNORMAL("Log-normal", "meanlog", "meanlog", "sdlog"),
    LOGLOGISTIC("Log-logistic", "scale", "shape", "scale"),
    GAMMA("Gamma", "rate", "shape", "rate"),
    GENGAMMA("Generalised gamma", "mu", "mu", "sigma", "Q"),
    SPLINE("Spline", "gamma0");

    private final String label;
    private final String location;
    private final String coefficients;

    Family(String label, String location, String... coefficients) {
        this.label = label;
        this.location = location;
        this.coefficients = String.join(" ", coefficients);
    }

    public String label() {
        return label;
    }

    /** The coefficient on which covariates act. */
    public String location() {
        return location;
    }

    /** A spline's depend on its knots, and are not listed. */
    List<String> coefficients() {
        return List.of(coefficients.split(" ", -1));
    }

    /** Whether this coefficient is the log of the distribution's parameter. */
    public boolean isLogged(String coefficient) {
        return switch (coefficient) {
            case "rate", "scale", "sdlog", "sigma" -> true;
            case "shape" -> this != GOMPERTZ;
            default -> false;
        };
    }
}
