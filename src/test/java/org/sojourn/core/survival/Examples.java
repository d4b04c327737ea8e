package org.sojourn.core.survival;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.survival.math.SplineBasis;

/** A curve of every kind and operation. Those named in reference.csv have the arguments of reference.R. */
final class Examples {
    private Examples() {}

    static Map<String, Curve> all() {
        Curve weibull = new Weibull(1.5, 5);
        Curve exponential = new Exponential(0.3);
        double[] knots = {-1, 0.8, 2.2};
        Map<String, Curve> curves = new LinkedHashMap<>();
        curves.put("exponential", exponential);
        curves.put("never", new Exponential(0));
        curves.put("weibull", weibull);
        curves.put("weibull_falling", new Weibull(0.4, 2));
        curves.put("weibull_ph", new WeibullPh(1.5, 0.1));
        curves.put("gompertz", new Gompertz(0.1, 0.05));
        curves.put("gompertz_cure", new Gompertz(-0.2, 0.1));
        curves.put("gompertz_flat", new Gompertz(0, 0.1));
        curves.put("lognormal", new LogNormal(1, 0.7));
        curves.put("lognormal_narrow", new LogNormal(1, 0.1));
        curves.put("loglogistic", new LogLogistic(2, 4));
        curves.put("gamma", new Gamma(2.5, 0.6));
        curves.put("gamma_falling", new Gamma(0.2, 3));
        curves.put("gengamma", new GeneralisedGamma(1, 0.6, 0.8));
        curves.put("gengamma_negative", new GeneralisedGamma(1, 0.6, -0.7));
        curves.put("gengamma_narrow", new GeneralisedGamma(1, 0.02, -0.05));
        curves.put("gengamma_near_zero", new GeneralisedGamma(1, 0.6, 0.001));
        curves.put("gengamma_zero", new GeneralisedGamma(1, 0.6, 0));
        curves.put("gengamma_extreme", new GeneralisedGamma(1, 0.05, 25));
        curves.put("spline_hazard", Spline.strict(list(-2, 1.2, 0.05), knots, Spline.Scale.HAZARD));
        curves.put("spline_odds", Spline.strict(list(-2, 1.2, 0.05), knots, Spline.Scale.ODDS));
        curves.put("spline_normal", Spline.strict(list(-1.2, 0.7, 0.02), knots, Spline.Scale.NORMAL));
        curves.put("spline_falling_late", new Spline(list(-2, 1.2, 0.3), new SplineBasis(knots), Spline.Scale.HAZARD));
        curves.put("spline_falling_early", new Spline(list(-3, -0.2, -0.3), new SplineBasis(knots), Spline.Scale.ODDS));
        curves.put("polynomial", new FractionalPolynomial(list(-2, -0.5, 0.1), list(0, 0.5)));
        curves.put("polynomial_repeated", new FractionalPolynomial(list(-1, -0.3, 0.2), list(-1, -1)));
        curves.put("polynomial_cure", new FractionalPolynomial(list(-1, 0.2, -0.01), list(2, 3)));
        curves.put("pieces", PiecewiseExponential.of(list(0, 1, 5), list(0.2, 0, 0.4)));
        curves.put("fixed_time", Steps.fixedTime(3));
        curves.put("table", Steps.ofTable("t", list(2, 0, 1, 6), list(0.5, 1, 0.9, 0.1)));
        curves.put("life_table", new LifeTable("t", list(70, 50, 60, 80), list(0.03, 0.004, 0.01, 0.2)).from(68.5));
        curves.put("life_table_closed", new LifeTable("t", list(90, 100), list(0.2, 1)).from(95));
        curves.put("hazard_ratio", new HazardRatio(weibull, 0.6));
        curves.put("odds_ratio", new OddsRatio(new LogLogistic(2, 4), 0.5));
        curves.put("accelerated", new Accelerated(weibull, 1.4));
        curves.put("shifted", new Shifted(weibull, 2));
        curves.put("joined", Joined.of(List.of(weibull, exponential, new Exponential(0.1)), 3, 6));
        curves.put("joined_estimate", new Joined(Steps.estimate("km", list(1, 2), list(0.8, 0.6), 4), weibull, 3));
        curves.put("mixture", new Mixture(List.of(weibull, exponential), 1, 3));
        curves.put("mixture_cure", new Mixture(List.of(new Exponential(0), Steps.fixedTime(2), weibull), 1, 1, 2));
        curves.put("added", AddedHazards.of(List.of(weibull, exponential)));
        curves.put("max_hazard", new MaxHazard(weibull, exponential, 0.5));
        curves.put("max_hazard_cure", new MaxHazard(new Gompertz(-0.2, 0.1), new Gompertz(-1, 0.3), 1));
        return curves;
    }

    static double[] list(double... values) {
        return values;
    }
}
