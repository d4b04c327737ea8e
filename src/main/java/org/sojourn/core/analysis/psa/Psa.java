package org.sojourn.core.analysis.psa;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;

/**
 * A finished probabilistic analysis.
 *
 * @param all every draw, the dropped ones too, as a results file holds them
 * @param crossed in how many of the kept draws a partitioned survival model's curves crossed
 * @param noise in a simulation, the Monte Carlo error of one draw's results, averaged over the draws
 * @param means the strategies compared by their mean costs and effects
 */
public record Psa(PsaPart all, Draws draws, int crossed, Optional<MonteCarloError> noise, Incremental means) {
    /** With the project's own number of draws and seed. The same bits come out for any number of threads. */
    public static Checked<Psa> run(Model model, Work work) {
        return PsaPart.run(model.project(), DrawRange.all(model.project()), work)
                .then(PsaPart::finish);
    }

    static Psa of(PsaPart all, Draws draws, int crossed, Optional<MonteCarloError> noise) {
        double[] cost = new double[draws.strategies()];
        double[] effect = new double[cost.length];
        Arrays.setAll(cost, strategy -> Summary.mean(draws.cost(strategy)));
        Arrays.setAll(effect, strategy -> Summary.mean(draws.effect(strategy)));
        return new Psa(all, draws, crossed, noise, Incremental.of(cost, effect));
    }

    public Project project() {
        return all.project();
    }

    /** How many draws were left out because the model could not run with them. */
    public int dropped() {
        return all.range().count() - draws.count();
    }

    public Acceptability at(double wtp) {
        return Acceptability.of(draws, wtp, means.best(wtp));
    }

    /** In a simulation, the share of the variance of a strategy's extra net benefit that is patients' noise and not parameter uncertainty. */
    public OptionalDouble noiseShare(int strategy, int versus, double wtp) {
        if (noise.isEmpty()) {
            return OptionalDouble.empty();
        }
        boolean alone = strategy == versus;
        double sd = Summary.of(alone ? draws.netBenefit(strategy, wtp) : draws.extraNetBenefit(strategy, versus, wtp))
                .sd();
        double error = alone
                ? noise.get().netBenefitError(strategy, wtp)
                : noise.get().extraNetBenefitError(strategy, versus, wtp);
        return OptionalDouble.of(sd > 0 ? Math.min(1, (error / sd) * (error / sd)) : 0);
    }
}
