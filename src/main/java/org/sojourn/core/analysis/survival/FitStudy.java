package org.sojourn.core.analysis.survival;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.fitting.Covariate;
import org.sojourn.core.fitting.Estimates;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.fitting.FittedKaplanMeier;
import org.sojourn.core.fitting.FittedSurvival;
import org.sojourn.core.fitting.Fitter;
import org.sojourn.core.fitting.ProductLimit;
import org.sojourn.core.formula.function.FitFunctions;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.Fits;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Summaries;

/**
 * One fit beside its data and, for a survival fit, beside the other families. Times are in years.
 *
 * @param own what came of the fit itself
 * @param candidates by AIC, then those that failed
 * @param inputs what a prediction needs values of
 * @param observed the Kaplan-Meier estimate of the rows in {@code group}
 * @param group the values that the curves are for, such as {@code arm = B, age = 62}; blank without covariates
 * @param horizon the model's, or three times the follow-up where it has none
 * @param replaceable the parameters that hold a value of the fit's kind
 */
public record FitStudy(
        Fit fit,
        Checked<Fitted> own,
        List<Candidate> candidates,
        List<Covariate> inputs,
        Optional<Observed> observed,
        String group,
        double horizon,
        List<String> replaceable) {
    private static final Place PLACE = Place.of(Place.Part.FIT);

    /** A column of numbers with no more different values than this marks groups. */
    private static final int FEW = 4;

    /** A family's fit, with its curve at the chosen covariates unless it failed. */
    public record Candidate(
            FamilyChoice choice, Checked<Fitted> made, Optional<Curve> curve, double median, double mean) {
        public Optional<Estimates> estimates() {
            return made.value().flatMap(Fitted::estimates);
        }
    }

    /** A Kaplan-Meier estimate, whose times are in {@code unit}. */
    public record Observed(ProductLimit estimate, TimeUnit unit) {
        public double years(double time) {
            return time / unit.perYear();
        }

        public double lastYear() {
            return years(estimate.lastTime());
        }

        /** NaN past the follow-up. */
        public double survivalAt(double year) {
            if (year > lastYear() && !estimate.reachesZero()) {
                return Double.NaN;
            }
            return estimate.steps().stream()
                    .filter(step -> years(step.time()) <= year)
                    .mapToDouble(ProductLimit.Step::survival)
                    .min()
                    .orElse(1);
        }

        /** NaN if it is not reached. */
        public double median() {
            return estimate.steps().stream()
                    .filter(step -> step.survival() <= 0.5 + 1e-12)
                    .mapToDouble(step -> years(step.time()))
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    /** The fit need not be one of the project's. Its curves are those of the strategy at this position. */
    public static FitStudy of(Project project, Fit fit, Profile profile, int strategy, Progress progress) {
        Checked<Fitted> own = Fits.make(project, fit, PLACE);
        Set<FamilyChoice> choices = new LinkedHashSet<>();
        if (fit.method() instanceof FitMethod.Survival) {
            choices.addAll(FamilyChoice.STANDARD);
            FamilyChoice.of(fit).ifPresent(choices::add);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (FamilyChoice choice : choices) {
            progress.stopIfCancelled();
            Checked<Fitted> made = Fits.make(project, choice.applyTo(fit), PLACE);
            candidates.add(
                    candidate(choice, made, covariates -> profile.values(covariates, project.strategies(), strategy)));
            progress.report(candidates.size(), choices.size());
        }
        candidates.sort(Comparator.comparingDouble(candidate -> candidate
                .estimates()
                .map(estimates -> Math.rint(1e6 * estimates.aic()))
                .orElse(Double.POSITIVE_INFINITY)));
        List<Covariate> inputs = Stream.concat(
                        own.value().stream(), candidates.stream().flatMap(one -> one.made().value().stream()))
                .findFirst()
                .map(FitFunctions::inputs)
                .orElse(List.of());
        double[] values = profile.values(inputs, project.strategies(), strategy);
        Optional<Observed> observed = observe(project, fit, own, inputs, values);
        BaseValues base = BaseValues.of(project);
        double horizon = base.number(project.settings().horizon(), PLACE)
                .value()
                .filter(years -> years > 0)
                .or(() -> observed.map(seen -> 3 * seen.lastYear()).filter(years -> years > 0))
                .orElse(10.0);
        String group =
                String.join(", ", Edits.each(inputs, (i, input) -> input.column() + " = " + written(input, values[i])));
        return new FitStudy(
                fit, own, List.copyOf(candidates), inputs, observed, group, horizon, replaceable(base.resolved(), fit));
    }

    public Optional<Candidate> candidate(FamilyChoice choice) {
        return candidates.stream()
                .filter(candidate -> candidate.choice().equals(choice))
                .findFirst();
    }

    /** That with the lowest AIC, unless none converged. */
    public Optional<Candidate> best() {
        return candidates.stream()
                .filter(candidate -> candidate.curve().isPresent())
                .findFirst();
    }

    private static Candidate candidate(
            FamilyChoice choice, Checked<Fitted> made, Function<List<Covariate>, double[]> values) {
        if (!(made.value().orElse(null) instanceof FittedSurvival fitted)) {
            return new Candidate(choice, made, Optional.empty(), Double.NaN, Double.NaN);
        }
        try {
            Curve curve = fitted.curve(values.apply(fitted.covariates().list()));
            return new Candidate(choice, made, Optional.of(curve), Summaries.median(curve), Summaries.mean(curve));
        } catch (InvalidInput absurd) {
            String why = "There is no curve at these values of the covariates. " + absurd.getMessage();
            return candidate(choice, Checked.error(PLACE.at("covariates"), why), values);
        }
    }

    private static Optional<Observed> observe(
            Project project, Fit fit, Checked<Fitted> own, List<Covariate> inputs, double[] values) {
        if (own.value().orElse(null) instanceof FittedKaplanMeier curve) {
            return Optional.of(new Observed(curve.estimate(), curve.unit()));
        }
        if (!(fit.method() instanceof FitMethod.Survival method)) {
            return Optional.empty();
        }
        return Fits.table(project, fit, PLACE)
                .then(table -> Fits.rows(table, fit.where(), PLACE).then(rows -> {
                    for (int i = 0; i < inputs.size(); i++) {
                        keepGroup(rows, table.column(inputs.get(i).column()).orElseThrow(), inputs.get(i), values[i]);
                    }
                    return Fitter.observed(method, table, rows, PLACE);
                }))
                .value()
                .map(estimate -> new Observed(estimate, method.unit()));
    }

    /** Where a covariate marks groups, only the chosen group's rows can be compared with its curve. */
    private static void keepGroup(BitSet rows, Column column, Covariate covariate, double value) {
        String wanted = written(covariate, value);
        Set<String> seen = rows.stream()
                .mapToObj(column::written)
                .distinct()
                .limit(FEW + 1)
                .collect(Collectors.toSet());
        boolean marksGroups = covariate.isText() || (seen.size() <= FEW && seen.contains(wanted));
        for (int row : rows.stream().toArray()) {
            rows.set(row, marksGroups ? column.written(row).equals(wanted) : !column.isEmpty(row));
        }
    }

    private static String written(Covariate covariate, double value) {
        return covariate.isText() ? covariate.levels().get((int) value) : Numbers.exact(value);
    }

    private static List<String> replaceable(ResolvedModel resolved, Fit fit) {
        Scope scope = Scope.atBaseValues(resolved).get(0);
        return Named.names(resolved.project().parameters()).stream()
                .filter(name -> fit.method().kind().isCurve() && scope.parameter(name) instanceof Term.Survival)
                .toList();
    }
}
