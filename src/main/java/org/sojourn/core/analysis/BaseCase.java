package org.sojourn.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.engine.Details;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;

/**
 * The model's answer with every parameter at its own value. Costs and effects in {@code incremental} are discounted and
 * for one person; those in a {@link #breakdown} are for all {@link #people}.
 */
public record BaseCase(Project project, Incremental incremental, Details details) {
    /** One group of the population, with its share of it. */
    public record Group(String name, double weight, Incremental incremental, Optional<MonteCarloError> noise) {}

    public static Checked<BaseCase> run(Model model, Work work) {
        return model.runInDetail(work).then(details -> {
            Totals overall = details.overall();
            BaseCase base =
                    new BaseCase(model.project(), Incremental.of(overall.costs(0), overall.effects(0)), details);
            Optional<Problem> doubt = CloseCall.in(base).map(call -> call.warning(base.project()));
            return Checked.of(base, doubt.stream().toList());
        });
    }

    public static Checked<BaseCase> run(Project project, Work work) {
        return Model.compile(project).then(model -> run(model, work));
    }

    public double people() {
        return details.overall().people(0);
    }

    public int cycles() {
        return details.cycles();
    }

    /** In years. */
    public double cycleLength() {
        return details.cycleLength();
    }

    public Breakdown breakdown(int strategy) {
        return details.breakdowns().get(strategy);
    }

    /** The best strategy at the project's willingness to pay. */
    public int best() {
        return incremental.best(project.settings().wtp());
    }

    /** The Monte Carlo error of the costs and effects a person, in a simulation. */
    public Optional<MonteCarloError> noise() {
        return details.overall().noise(0);
    }

    /**
     * The Monte Carlo standard errors of any sums of the {@link #breakdown}s' numbers. A difference between strategies
     * gets its paired error. Empty if nothing is simulated.
     */
    public Optional<double[]> errorsOf(Function<BaseCase, double[]> sums) {
        return MonteCarloError.ofDeviations(details.deviations().stream()
                .map(batch -> sums.apply(new BaseCase(project, incremental, batch)))
                .toList());
    }

    /** One of {@link #errorsOf}; NaN if nothing is simulated. */
    public double errorOf(ToDoubleFunction<BaseCase> sum) {
        return MonteCarloError.ofSum(
                details.deviations(), batch -> sum.applyAsDouble(new BaseCase(project, incremental, batch)));
    }

    /** None without a population. */
    public List<Group> groups() {
        Totals totals = details.byGroup();
        return Edits.each(
                details.groups(),
                (i, name) -> new Group(
                        name, totals.weight(i), Incremental.of(totals.costs(i), totals.effects(i)), totals.noise(i)));
    }

    /** For one person; NaN in a model without states. */
    public double lifeYears(int strategy, Breakdown.Basis basis) {
        return project.type().hasStates() ? breakdown(strategy).lifeYears(basis) / people() : Double.NaN;
    }
}
