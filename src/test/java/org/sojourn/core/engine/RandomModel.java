package org.sojourn.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** A seeded random cohort model, in which each formula comes with Java that computes the same. */
final class RandomModel {
    /** A formula's value for the parameter x, a strategy, a cycle and a stay. */
    @FunctionalInterface
    interface Value {
        double at(double x, int strategy, int cycle, int stay);
    }

    record Both(String text, Value java) {}

    record Move(int from, int to, int step, Both probability, Both cost) {}

    static final Both ZERO = new Both("0", (x, strategy, cycle, stay) -> 0);

    final int states;
    final int cycles;
    final double cycleLength;
    final int[] limits;
    final double[] initial;
    final Both[] inflow;
    final Both[] cost;
    final Both[] qaly;
    final Both[] entryCost;
    final Both startCost;
    final Both costRate;
    final List<Move> moves = new ArrayList<>();
    final Project project;
    private final SplittableRandom random;

    RandomModel(long seed) {
        random = new SplittableRandom(seed);
        states = random.nextInt(2, 6);
        cycles = random.nextInt(1, 12);
        cycleLength = pick(1.0, 0.5, 1.0 / 12);
        limits = random.ints(states, -2, 5).map(limit -> Math.max(0, limit)).toArray();
        initial = IntStream.range(0, states)
                .mapToDouble(state -> state == 0 || random.nextInt(3) == 0 ? random.nextInt(1, 100) : 0)
                .toArray();
        inflow = each(() -> random.nextInt(4) > 0
                ? ZERO
                : new Both("2 * x + model_time", (x, strategy, cycle, stay) -> 2 * x + cycle));
        cost = each(() -> amount(1000));
        qaly = each(() -> amount(1));
        entryCost = each(() -> amount(300));
        startCost = amount(500);
        costRate = pick(
                new Both("3.5%", (x, strategy, cycle, stay) -> 0.035),
                new Both("0.1 * x", (x, strategy, cycle, stay) -> 0.1 * x),
                new Both("ifelse(model_time < 4, 0.06, 0.01)", (x, strategy, cycle, stay) -> cycle < 4 ? 0.06 : 0.01));
        for (int step = random.nextInt(1, 4); step >= 1; step--) {
            for (int from = 0; from < states - 1; from++) {
                for (int to = 0; to < states; to++) {
                    if (to != from && random.nextInt(5) < 2) {
                        moves.add(new Move(from, to, step, amount(0.24), amount(200)));
                    }
                }
            }
        }
        project = write();
    }

    /** Between 0 and the scale, for x between 0 and 1. */
    private Both amount(double scale) {
        double a = scale * random.nextDouble();
        double length = cycleLength;
        Both plain = pick(
                ZERO,
                new Both("1", (x, strategy, cycle, stay) -> 1),
                new Both("x", (x, strategy, cycle, stay) -> x),
                new Both("by_strategy(s0 = 1, s1 = x)", (x, strategy, cycle, stay) -> strategy == 0 ? 1 : x),
                new Both("exp(-years)", (x, strategy, cycle, stay) -> Math.exp(-(cycle - 1) * length)),
                new Both("x / model_time", (x, strategy, cycle, stay) -> x / cycle),
                new Both("1 / state_time", (x, strategy, cycle, stay) -> 1.0 / stay),
                new Both("ifelse(state_time == 2, x, 0.3)", (x, strategy, cycle, stay) -> stay == 2 ? x : 0.3),
                new Both(
                        "compute_surv(weibull(1.4, 1 + x), state_time)",
                        (x, strategy, cycle, stay) -> 1
                                - Math.exp(Math.pow((stay - 1) * length / (1 + x), 1.4)
                                        - Math.pow(stay * length / (1 + x), 1.4))),
                new Both(
                        "x * state_time / (model_time + state_time)",
                        (x, strategy, cycle, stay) -> x * stay / (cycle + stay)));
        return plain.equals(ZERO)
                ? ZERO
                : new Both(
                        a + " * " + plain.text(),
                        (x, strategy, cycle, stay) -> a * plain.java().at(x, strategy, cycle, stay));
    }

    private Project write() {
        Project empty = Projects.cohort(
                "'strategies': [{'name': 's0'}, {'name': 's1'}], 'parameters': [{'name': 'x', 'value': 0.6, 'distribution': 'uniform(0, 1)'}], 'settings': {'discount_effects': 0.015}");
        Project written = empty.withSetting(Setting.HORIZON, Double.toString(cycles * cycleLength))
                .withSetting(Setting.CYCLE_LENGTH, Double.toString(cycleLength))
                .withSetting(Setting.DISCOUNT_COSTS, costRate.text());
        for (Setting setting : Setting.values()) {
            if (setting.form() == Setting.Form.CHOICE) {
                written = written.withSetting(
                        setting,
                        setting.choices().get(random.nextInt(setting.choices().size())));
            }
        }
        List<Transition> transitions = new ArrayList<>(moves.stream()
                .map(move -> new Transition(
                        "n" + move.from(),
                        "n" + move.to(),
                        Transition.Kind.PROBABILITY,
                        Formula.of(move.probability().text()),
                        Transition.Clock.RESET,
                        false,
                        move.step(),
                        costOf(move.cost()),
                        Map.of(),
                        0,
                        About.NONE))
                .toList());
        transitions.add(Transition.of("n0", "n0", Transition.Kind.PROBABILITY, Formula.COMPLEMENT));
        return written.withStrategies(empty.strategies().stream()
                        .map(strategy -> strategy.withStartValues(costOf(startCost)))
                        .toList())
                .withTransitions(transitions)
                .withStates(IntStream.range(0, states)
                        .mapToObj(i -> State.named("n" + i)
                                .withInitial(Formula.of(initial[i]))
                                .withInflow(Formula.of(inflow[i].text()))
                                .withStateTimeLimit(limits[i])
                                .withEntryValues(costOf(entryCost[i]))
                                .withValues(
                                        Map.of("cost", Formula.of(cost[i].text()), "qaly", Formula.of(qaly[i].text()))))
                        .toList());
    }

    private static Map<String, Formula> costOf(Both cost) {
        return Map.of("cost", Formula.of(cost.text()));
    }

    private Both[] each(Supplier<Both> make) {
        return Stream.generate(make).limit(states).toArray(Both[]::new);
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }
}
