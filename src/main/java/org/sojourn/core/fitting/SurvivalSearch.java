package org.sojourn.core.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sojourn.core.fitting.likelihood.ErrorLaw;
import org.sojourn.core.fitting.likelihood.GompertzLikelihood;
import org.sojourn.core.fitting.likelihood.Likelihood;
import org.sojourn.core.fitting.likelihood.LogTimeLikelihood;
import org.sojourn.core.fitting.likelihood.Maximum;
import org.sojourn.core.fitting.likelihood.Newton;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.fitting.likelihood.ShapeSearch;

/** Finds a survival fit in the likelihood's own parameters, and restates it in flexsurv's. */
final class SurvivalSearch {
    private static final double[] ENTRY_SHARES = {0, 0.5, 0.75, 0.9, 0.97, 1};

    private final SurvivalForm form;
    private final Observations data;

    SurvivalSearch(SurvivalForm form, Observations data) {
        this.form = form;
        this.data = data;
    }

    Optional<Maximum> fromScratch() {
        if (form.family() == Family.GENGAMMA) {
            return fromSpecialCases();
        }
        double[] start = crudeStart();
        return from(start).or(() -> form.family() == Family.SPLINE ? fromEasierFits(start) : Optional.empty());
    }

    private double[] crudeStart() {
        double[] start = new double[form.size() + data.covariateCount()];
        start[0] = data.logCrudeRate();
        boolean hasSlope =
                switch (form.family()) {
                    case EXPONENTIAL, GOMPERTZ, GAMMA -> false;
                    case WEIBULL, WEIBULL_PH, LOGNORMAL, LOGLOGISTIC, GENGAMMA, SPLINE -> true;
                };
        if (hasSlope) {
            start[1] = 1;
        }
        return start;
    }

    /**
     * With late entry, a spline that falls between someone's entry and exit has a likelihood without bound, and a long
     * step can land there. So entries are brought in by degrees, each fit starting from the one before.
     */
    private Optional<Maximum> fromEasierFits(double[] start) {
        Optional<Maximum> found = Optional.empty();
        double[] point = start;
        for (double share : ENTRY_SHARES) {
            found = Newton.maximise(
                    LogTimeLikelihood.ofSpline(data, form.basis())
                            .withEntriesTimes(share)
                            .under(splineLaw()),
                    point);
            if (found.isEmpty()) {
                break;
            }
            point = found.get().point();
        }
        return found;
    }

    Optional<Maximum> from(double[] start) {
        return Newton.maximise(likelihood(), start);
    }

    /** At a maximum, the delta method gives just the covariance that a search in the new parameters would. */
    Estimates restated(Maximum found, Covariates covariates) {
        double[] point = found.point();
        int size = point.length;
        DMatrixRMaj jacobian = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            double step = 1e-4 * Math.sqrt(found.covariance().get(j, j));
            double[] moved = point.clone();
            moved[j] = point[j] + step;
            double[] above = restated(moved);
            moved[j] = point[j] - step;
            double[] below = restated(moved);
            for (int i = 0; i < size; i++) {
                jacobian.set(i, j, (above[i] - below[i]) / (2 * step));
            }
        }
        DMatrixRMaj covariance =
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(jacobian, found.covariance(), null), jacobian, null);
        List<String> names = Stream.concat(form.coefficients().stream(), covariates.terms().stream())
                .toList();
        return new Estimates(names, restated(point), covariance, found.logLikelihood(), size, data.size());
    }

    private Likelihood likelihood() {
        return switch (form.family()) {
            case EXPONENTIAL -> LogTimeLikelihood.ofUnitSlope(data).under(ErrorLaw.EXTREME_VALUE);
            case WEIBULL, WEIBULL_PH -> LogTimeLikelihood.ofLine(data).under(ErrorLaw.EXTREME_VALUE);
            case GOMPERTZ -> new GompertzLikelihood(data);
            case LOGNORMAL -> LogTimeLikelihood.ofLine(data).under(ErrorLaw.NORMAL);
            case LOGLOGISTIC -> LogTimeLikelihood.ofLine(data).under(ErrorLaw.LOGISTIC);
            case GAMMA -> LogTimeLikelihood.ofUnitSlope(data).underShaped(ErrorLaw::gamma);
            case GENGAMMA -> LogTimeLikelihood.ofLine(data).underShaped(ErrorLaw::generalisedGamma);
            case SPLINE -> LogTimeLikelihood.ofSpline(data, form.basis()).under(splineLaw());
        };
    }

    private ErrorLaw splineLaw() {
        return switch (form.scale()) {
            case HAZARD -> ErrorLaw.EXTREME_VALUE;
            case ODDS -> ErrorLaw.LOGISTIC;
            case NORMAL -> ErrorLaw.NORMAL;
        };
    }

    /** The generalised gamma's surface has long flat ridges, on which a search from anywhere else stops short. */
    private Optional<Maximum> fromSpecialCases() {
        Likelihood likelihood = likelihood();
        double bestSpecial = Double.NEGATIVE_INFINITY;
        List<Maximum> found = new ArrayList<>();
        for (Family family : List.of(Family.WEIBULL, Family.LOGNORMAL, Family.GAMMA)) {
            Optional<Maximum> special = new SurvivalSearch(SurvivalForm.of(family), data).fromScratch();
            if (special.isPresent()) {
                bestSpecial = Math.max(bestSpecial, special.get().logLikelihood());
                Newton.maximise(likelihood, asGeneralised(family, special.get().point()))
                        .ifPresent(found::add);
            }
        }
        double floor = bestSpecial - 1e-6;
        double[] start = crudeStart();
        return best(found, floor)
                .or(() -> best(ShapeSearch.maxima(likelihood, Arrays.copyOf(start, start.length - 1)), floor));
    }

    private static Optional<Maximum> best(List<Maximum> found, double floor) {
        return found.stream()
                .filter(maximum -> maximum.logLikelihood() >= floor)
                .max(Comparator.comparingDouble(Maximum::logLikelihood));
    }

    private static double[] asGeneralised(Family family, double[] point) {
        double[] start = Arrays.copyOf(point, point.length + 1);
        if (family == Family.GAMMA) {
            double q = Math.exp(-point[point.length - 1] / 2);
            Arrays.setAll(start, j -> (j == 0 ? point[0] : j == 1 ? 1 : point[j - 1]) / q);
            start[point.length] = q;
        } else {
            start[point.length] = family == Family.WEIBULL ? 1 : 0;
        }
        return start;
    }

    private double[] restated(double[] p) {
        double last = p[p.length - 1];
        return switch (form.family()) {
            case EXPONENTIAL, SPLINE -> p.clone();
            case WEIBULL_PH -> withEffects(p, 2, 1, Math.log(p[1]), p[0]);
            case WEIBULL, LOGLOGISTIC -> withEffects(p, 2, -1 / p[1], Math.log(p[1]), -p[0] / p[1]);
            case LOGNORMAL -> withEffects(p, 2, -1 / p[1], -p[0] / p[1], -Math.log(p[1]));
            case GENGAMMA -> withEffects(p, 2, -1 / p[1], -p[0] / p[1], -Math.log(p[1]), last);
            case GOMPERTZ -> withEffects(p, 1, 1, last, p[0]);
            case GAMMA -> withEffects(p, 1, 1, last, p[0] + last);
        };
    }

    /** The leading coefficients, then the covariates' effects, which start at {@code first}, times a factor. */
    private double[] withEffects(double[] point, int first, double factor, double... leading) {
        return DoubleStream.concat(
                        Arrays.stream(leading),
                        IntStream.range(0, data.covariateCount()).mapToDouble(j -> factor * point[first + j]))
                .toArray();
    }
}
