package org.sojourn.core.analysis.checks;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ChecksSetup.Limit;

/** The checks of how far the ICER moves with a halved cycle length and with another counting method. */
final class TimeSteps {
    /**
     * How one figure moved.
     *
     * @param error the Monte Carlo error of the figure, in a simulation
     */
    private record Move(String what, double from, double to, double error) {
        double share() {
            return from == to ? 0 : Math.abs((to - from) / from);
        }
    }

    private final BaseCase base;
    private final Project project;
    private final DoubleFunction<String> money;
    private final Work work;
    private final double wtp;
    private final double limit;

    TimeSteps(BaseCase base, DoubleFunction<String> money, Work work) {
        this.base = base;
        this.money = money;
        this.work = work;
        project = base.project();
        wtp = project.settings().wtp();
        limit = project.setups().checks().limit(Limit.ICER_SHIFT);
    }

    Verdict halvedCycle() {
        Optional<String> obstacle = obstacle().or(new PerCycle(project)::obstacle);
        if (obstacle.isPresent()) {
            return Verdict.notApplicable(obstacle.get());
        }
        Project halved = project.withSetting(
                        Setting.CYCLE_LENGTH,
                        "(" + project.settings().cycleLength().bare() + ") / 2")
                .withStates(project.states().stream()
                        .map(state -> state.withStateTimeLimit(2 * state.stateTimeLimit()))
                        .toList());
        Checked<BaseCase> run = BaseCase.run(halved, work);
        if (run.failed()) {
            return Verdict.untried("with cycles half as long", run);
        }
        Move move = largestMove(run.orElseThrow());
        // Patients use their random numbers otherwise in shorter cycles, so the two runs are independent.
        double noise = 2 * Math.sqrt(2) * move.error();
        if (project.type() == ModelType.MICROSIMULATION
                && noise > limit * Math.abs(move.from())
                && Math.abs(move.to() - move.from()) < noise + limit * Math.abs(move.from())) {
            return Verdict.notApplicable("Patients' noise alone could move " + move.what() + " by "
                    + Verdict.percent(Math.abs(noise / move.from())) + ", which is over the limit of "
                    + Verdict.percent(limit) + ". Simulate more patients.");
        }
        return judged("With cycles half as long", run.orElseThrow(), "", " Use shorter cycles.", Setting.CYCLE_LENGTH);
    }

    /** Judged against the next more exact method; the cruder ones are only reported. */
    Verdict otherCounting() {
        Optional<String> obstacle = project.type() == ModelType.INDIVIDUAL
                ? Optional.of("Time is continuous, so no counting method is used.")
                : obstacle();
        if (obstacle.isPresent()) {
            return Verdict.notApplicable(obstacle.get());
        }
        Counting own = project.settings().counting();
        Counting rival = own == Counting.HALF_CYCLE ? Counting.SIMPSON : Counting.HALF_CYCLE;
        Checked<BaseCase> run = counted(rival);
        if (run.failed()) {
            return Verdict.untried("with " + rival.words(), run);
        }
        String others = Stream.of(Counting.values())
                .filter(method -> method != own && method != rival)
                .flatMap(method -> counted(method).value().stream()
                        .map(other -> Verdict.percent(largestMove(other).share()) + " with " + method.words()))
                .collect(Collectors.joining(" and "));
        return judged(
                "With " + rival.words(),
                run.orElseThrow(),
                others.isEmpty() ? "" : " For comparison only, it moves " + others + ".",
                " Use shorter cycles, or say why this counting method is right.",
                Setting.COUNTING);
    }

    private Checked<BaseCase> counted(Counting method) {
        return BaseCase.run(project.withSetting(Setting.COUNTING, method.key()), work);
    }

    private Optional<String> obstacle() {
        if (!project.type().hasStates()) {
            return Optional.of("A decision tree has no cycles.");
        }
        if (project.strategies().size() < 2) {
            return Optional.of("There is only one strategy, so there is no ICER.");
        }
        if (base.details().breakdowns().stream()
                .flatMap(breakdown -> breakdown.items().stream())
                .allMatch(item -> item.source() == Item.Source.START || item.source() == Item.Source.TREE)) {
            return Optional.of("Every value counts at the start, so cycles play no part.");
        }
        return largestMove(base).from() == 0
                ? Optional.of("The best strategies tie, so there is no ICER.")
                : Optional.empty();
    }

    private Verdict judged(String change, BaseCase other, String aside, String advice, Setting setting) {
        Move move = largestMove(other);
        boolean sameBest = other.best() == base.best();
        String found = change + ", " + move.what() + " goes from " + money.apply(move.from()) + " to "
                + money.apply(move.to())
                + ", a move of " + Verdict.percent(move.share()) + "; the limit is " + Verdict.percent(limit) + "."
                + (sameBest ? "" : " The best strategy becomes " + project.strategyTitle(other.best()) + ".") + aside;
        Verdict verdict = sameBest && move.share() <= limit
                ? Verdict.passed(found)
                : Verdict.failed(found + advice).at(Place.of(setting));
        return verdict.with("from", move.from())
                .with("to", move.to())
                .with("shift", move.share())
                .with("limit", limit);
    }

    /** Of the ICERs on the frontier. Where one strategy dominates, its lead in net benefit stands in. */
    private Move largestMove(BaseCase other) {
        return base.incremental().entries().stream()
                .flatMap(entry -> entry.step().map(step -> icerMove(entry.strategy(), step, other)).stream())
                .max(Comparator.comparingDouble(Move::share))
                .orElseGet(() -> leadMove(base.best(), runnerUp(base.incremental(), wtp), other));
    }

    private Move icerMove(int strategy, Incremental.Step step, BaseCase other) {
        Incremental.Entry one = other.incremental().of(strategy);
        Incremental.Entry before = other.incremental().of(step.versus());
        double cost = one.cost() - before.cost();
        double effect = one.effect() - before.effect();
        if (cost <= 0 || effect <= 0) {
            // No ratio is left to compare.
            return leadMove(strategy, step.versus(), other);
        }
        double error = base.noise()
                .map(noise -> noise.extraNetBenefitError(strategy, step.versus(), step.icer()) / step.extraEffect())
                .orElse(0.0);
        return new Move("the ICER of " + project.strategyTitle(strategy), step.icer(), cost / effect, error);
    }

    private Move leadMove(int strategy, int versus, BaseCase other) {
        ToDoubleFunction<BaseCase> lead = run -> run.incremental().of(strategy).netMonetaryBenefit(wtp)
                - run.incremental().of(versus).netMonetaryBenefit(wtp);
        return new Move(
                project.effectOutcome().isEmpty()
                        ? "the saving of " + project.strategyTitle(strategy)
                        : "the extra net benefit of " + project.strategyTitle(strategy) + " (dominance leaves no ICER)",
                lead.applyAsDouble(base),
                lead.applyAsDouble(other),
                base.noise()
                        .map(noise -> noise.extraNetBenefitError(strategy, versus, wtp))
                        .orElse(0.0));
    }

    /** There must be two strategies or more. */
    static int runnerUp(Incremental results, double wtp) {
        int best = results.best(wtp);
        return results.entries().stream()
                .filter(entry -> entry.strategy() != best)
                .max(Comparator.comparingDouble(entry -> entry.netMonetaryBenefit(wtp)))
                .orElseThrow()
                .strategy();
    }
}
