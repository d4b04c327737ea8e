package org.sojourn.core.analysis.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ChecksSetup.Limit;
import org.sojourn.core.resolve.DeadStates;

/** The checks of the trace: people are conserved, absorbing states never empty, and few are alive at the horizon. */
final class Headcount {

    /**
     * One strategy's people, at time 0 and at the end of each cycle.
     *
     * @param entered how many have started or joined by then
     * @param placed how many are in a state, or have stopped at a leaf of the tree
     */
    record Count(String strategy, List<Double> entered, List<Double> placed) {}

    private final BaseCase base;
    private final Project project;
    private final Work work;

    Headcount(BaseCase base, Work work) {
        this.base = base;
        this.work = work;
        project = base.project();
    }

    /** Two extra outcomes count those who enter and those who stop, apart from the trace. */
    Verdict conserved() {
        String longest = String.join("", Named.names(project.outcomes()));
        String entered = longest + " entered";
        String stopped = longest + " stopped";

        Checked<BaseCase> run = BaseCase.run(
                Nodes.change(project, (number, node) -> countingStops(node, stopped))
                        .withOutcomes(Stream.concat(
                                        project.outcomes().stream(),
                                        Stream.of(entered, stopped).map(name -> Outcome.of(name, Outcome.Role.OTHER)))
                                .toList())
                        .withStrategies(project.strategies().stream()
                                .map(strategy -> strategy.withStartValues(
                                        Edits.put(strategy.startValues(), entered, Formula.of(1))))
                                .toList()),
                work);
        return run.value()
                .map(counted -> conserved(strategies()
                        .mapToObj(strategy -> count(counted, strategy))
                        .toList()))
                .orElseGet(() -> Verdict.untried("with its people counted", run));
    }

    static Verdict conserved(List<Count> counts) {
        double worst = 0;
        for (Count count : counts) {
            for (int cycle = 0; cycle < count.placed().size(); cycle++) {
                double entered = count.entered().get(cycle);
                double placed = count.placed().get(cycle);
                if (Verdict.differ(entered, placed, entered * cycle)) {
                    return Verdict.failed("Under " + count.strategy() + ", " + Numbers.brief(entered)
                                    + " have entered by cycle " + cycle + ", but " + Numbers.brief(placed)
                                    + " are accounted for.")
                            .with("cycle", cycle)
                            .with("entered", entered)
                            .with("placed", placed);
                }
                worst = Math.max(worst, Math.abs(entered - placed));
            }
        }
        int cycles = counts.get(0).placed().size() - 1;
        return Verdict.passed(
                        cycles == 0
                                ? "Under every strategy, those at the leaves add up to those at the root."
                                : "Everyone who has entered is accounted for, in all " + Numbers.count(cycles)
                                        + " cycles of every strategy.")
                .with("largest_gap", worst);
    }

    Verdict absorbing() {
        List<Integer> states = states().filter(state -> DeadStates.hasNoWayOut(project, state)
                        || (DeadStates.anyMarked(project)
                                ? project.states().get(state).dead()
                                : DeadStates.isCalledDead(project.states().get(state))))
                .boxed()
                .toList();
        if (states.isEmpty()) {
            return Verdict.notApplicable(
                    project.type().hasStates() ? "Every state has a way out." : "A decision tree has no states.");
        }
        for (int strategy = 0; strategy < project.strategies().size(); strategy++) {
            for (int state : states) {
                Optional<Verdict> leak = leak(strategy, state);
                if (leak.isPresent()) {
                    return leak.get().at(project.placeOf(Place.Part.STATE, state));
                }
            }
        }
        if (states.stream().allMatch(state -> strategies()
                .allMatch(strategy -> base.breakdown(strategy).members(state, base.cycles()) == 0))) {
            return Verdict.notApplicable("Nobody ever reaches " + titles(states) + ".");
        }
        return Verdict.passed("The number in " + titles(states) + " never falls, under any strategy.");
    }

    private Optional<Verdict> leak(int strategy, int state) {
        Breakdown breakdown = base.breakdown(strategy);
        double[] leaving = new double[base.cycles() + 1];
        for (int i = 0; i < project.transitions().size(); i++) {
            if (leaves(project.transitions().get(i), state)) {
                Vectors.add(leaving, leaving, breakdown.moves(i));
            }
        }
        return leak(
                project.strategyTitle(strategy),
                project.states().get(state).title(),
                breakdown.members(state),
                leaving);
    }

    /** Those who leave count even where more arrive. */
    static Optional<Verdict> leak(String strategy, String state, double[] members, double[] leaving) {
        for (int cycle = 1; cycle < members.length; cycle++) {
            boolean falls =
                    members[cycle] < members[cycle - 1] && Verdict.differ(members[cycle], members[cycle - 1], 0);
            double lost = Math.max(leaving[cycle], falls ? members[cycle - 1] - members[cycle] : 0);
            if (lost > 0) {
                return Optional.of(Verdict.failed("Under " + strategy + ", " + Numbers.brief(lost) + " leave " + state
                                + " in cycle " + cycle + ", which held " + Numbers.brief(members[cycle - 1])
                                + ". Nobody should ever leave it.")
                        .with("cycle", cycle)
                        .with("leaving", lost));
            }
        }
        return Optional.empty();
    }

    Verdict aliveAtHorizon() {
        if (!project.type().hasStates()) {
            return Verdict.notApplicable("A decision tree has no horizon.");
        }
        List<Integer> dead = DeadStates.of(project);
        if (dead.isEmpty()) {
            return Verdict.notApplicable(
                    "No state stands for death: none without a way out is called so, or is without values.");
        }
        if (Verdict.differ(
                inStates(base.breakdown(0), 0),
                inStates(base.breakdown(0), base.cycles()),
                base.people() * base.cycles())) {
            return Verdict.notApplicable("People keep joining, so some are alive at any horizon.");
        }
        double[] alive = strategies()
                .mapToDouble(strategy -> states().filter(state -> !dead.contains(state))
                                .mapToDouble(state -> base.breakdown(strategy).members(state, base.cycles()))
                                .sum()
                        / base.people())
                .toArray();
        int most = strategies()
                .boxed()
                .max(Comparator.comparingDouble(strategy -> alive[strategy]))
                .orElseThrow();
        double limit = project.setups().checks().limit(Limit.ALIVE_AT_HORIZON);
        String found =
                "After " + Numbers.brief(base.cycles() * base.cycleLength()) + " years, " + Verdict.percent(alive[most])
                        + " are not yet in " + titles(dead) + " under "
                        + project.strategyTitle(most)
                        + (alive.length > 1 ? ", the most of any strategy" : "") + "; the limit is "
                        + Verdict.percent(limit) + ".";
        Verdict verdict = alive[most] <= limit
                ? Verdict.passed(found)
                : Verdict.failed(
                                found
                                        + " What happens to them later is left out: lengthen the horizon, or say why it is enough.")
                        .at(Place.of(Setting.HORIZON));
        return verdict.with("alive", alive[most]).with("limit", limit);
    }

    private Count count(BaseCase counted, int strategy) {
        Breakdown breakdown = counted.breakdown(strategy);
        int own = project.outcomes().size();
        double[] entered = breakdown.runningTotal(own);
        double[] placed = breakdown.runningTotal(own + 1);
        Arrays.setAll(placed, cycle -> placed[cycle] + inStates(breakdown, cycle));
        return new Count(
                project.strategyTitle(strategy),
                Arrays.stream(entered).boxed().toList(),
                Arrays.stream(placed).boxed().toList());
    }

    private TreeNode countingStops(TreeNode node, String outcome) {
        boolean stops =
                node.isLeaf() && (node.enter().isEmpty() || !project.type().hasStates());
        return stops ? node.withValues(Edits.put(node.values(), outcome, Formula.of(1))) : node;
    }

    private double inStates(Breakdown breakdown, int cycle) {
        return states().mapToDouble(state -> breakdown.members(state, cycle)).sum();
    }

    private boolean leaves(Transition transition, int state) {
        return project.type().hasTransitions()
                && !transition.isStay()
                && transition.from().equals(project.states().get(state).name());
    }

    private String titles(List<Integer> states) {
        return Verdict.listed(
                states.stream()
                        .map(state -> project.states().get(state).title())
                        .toList(),
                " or ");
    }

    private IntStream states() {
        return IntStream.range(0, project.type().hasStates() ? project.states().size() : 0);
    }

    private IntStream strategies() {
        return IntStream.range(0, project.strategies().size());
    }
}
