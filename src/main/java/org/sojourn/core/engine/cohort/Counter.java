package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.core.engine.plan.Charge;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Discount;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Settings;

/**
 * Adds up a block's state values over the cycles, reading each as seldom as it can. A constant is multiplied once by
 * the person-time; a value that depends only on time in state is read once a cycle; any other is read at the start and
 * the end of each cycle. With a ledger, all are read at both, to be recorded by cycle.
 */
final class Counter {
    private static final double[] ONE = {1};

    /** One charge under one strategy, and the total that it adds to. */
    static final class Meter {
        private final int strategy;
        private final Item item;
        private final Register value;
        private final Discount discount;
        private final double[] total;

        private Meter(int strategy, Item item, Register value, Discount discount, double[] total) {
            this.strategy = strategy;
            this.item = item;
            this.value = value;
            this.discount = discount;
            this.total = total;
        }
    }

    /** Discounted time in a state, and the unchanging values that it is to be multiplied by. */
    private static final class PersonTime {
        final int strategy;
        final Discount discount;
        final double[] sum;
        final List<Meter> meters = new ArrayList<>();

        PersonTime(Meter first, double[] sum) {
            this.strategy = first.strategy;
            this.discount = first.discount;
            this.sum = sum;
        }
    }

    private static final class StateMeters {
        final Members members;
        final Frame.Cursor cursor;
        final List<PersonTime> fixed = new ArrayList<>();
        final List<Meter> byStay = new ArrayList<>();
        final List<Meter> byCycle = new ArrayList<>();

        StateMeters(Members members, Frame.Cursor cursor) {
            this.members = members;
            this.cursor = cursor;
        }
    }

    private record Discounting(Register halfCycle, Settings.DiscountAt at) {}

    private record Owner(int strategy, Item.Source source, int index) {}

    private final CohortState block;
    private final Counting counting;
    private final double[] cycleWeight;
    private final double[] startWeight;
    private final double[] endWeight;
    private final double[] effectSign;
    private final double[] scratch;
    private final double[][][] totals;
    private final Map<Discounting, Discount> discounts = new LinkedHashMap<>();
    private final Map<Integer, StateMeters> states = new TreeMap<>();
    private final Map<Owner, List<Meter>> oneOffs = new HashMap<>();
    private final StateMeters[] countedStates;
    private int cycle;

    Counter(CohortState block) {
        this.block = block;
        Plan plan = block.plan();
        Settings settings = plan.project().settings();
        counting = settings.counting();
        cycleWeight = settings.valuesPer() == Settings.ValuesPer.YEAR
                ? block.frame().register(plan.timing().cycleLength()).numbers()
                : ONE;
        startWeight = new double[cycleWeight.length];
        endWeight = new double[cycleWeight.length];
        effectSign = new double[] {plan.project().effectSign()};
        scratch = block.newLanes();
        totals = new double[block.strategies()][plan.lifeYears() + 1][scratch.length];
        boolean[] counted = new boolean[plan.lifeYears() + 1];
        for (int outcome = 0; outcome < counted.length; outcome++) {
            counted[outcome] = block.ledger() != null || plan.decides(outcome);
        }
        for (int strategy = 0; strategy < block.strategies(); strategy++) {
            for (Charge charge : plan.arms().get(strategy).charges()) {
                if (counted[charge.item().outcome()]) {
                    install(strategy, charge);
                }
            }
        }
        countedStates = states.values().toArray(StateMeters[]::new);
    }

    private void install(int strategy, Charge charge) {
        Item item = charge.item();
        Discount discount = discounts.computeIfAbsent(
                new Discounting(
                        block.frame().register(block.kernel().halfCycleDiscount(strategy, item.outcome())),
                        block.plan().discountAt(item.outcome())),
                key -> new Discount(
                        block.plan().project().settings(),
                        key.at(),
                        Math.max(key.halfCycle().lanes(), cycleWeight.length)));
        Meter meter = new Meter(
                strategy, item, block.frame().register(charge.value()), discount, totals[strategy][item.outcome()]);
        if (item.source() != Item.Source.STATE) {
            oneOffs.computeIfAbsent(new Owner(strategy, item.source(), item.index()), owner -> new ArrayList<>())
                    .add(meter);
            return;
        }
        StateMeters state = states.computeIfAbsent(
                item.index(),
                index -> new StateMeters(
                        block.members(index),
                        block.frame().cursor(block.kernel().valueCell(index))));
        if (block.ledger() != null || charge.value().variesWith(Varies.CYCLE)) {
            state.byCycle.add(meter);
        } else if (charge.value().variesWith(Varies.STAY)) {
            state.byStay.add(meter);
        } else {
            personTimeFor(meter, state).meters.add(meter);
        }
    }

    private PersonTime personTimeFor(Meter meter, StateMeters state) {
        for (PersonTime time : state.fixed) {
            if (time.strategy == meter.strategy && time.discount == meter.discount) {
                return time;
            }
        }
        PersonTime added = new PersonTime(meter, block.newLanes());
        state.fixed.add(added);
        return added;
    }

    /** For the block's next lanes. */
    void restart() {
        for (double[][] ofStrategy : totals) {
            for (double[] total : ofStrategy) {
                Arrays.fill(total, 0);
            }
        }
        for (StateMeters state : countedStates) {
            state.fixed.forEach(time -> Arrays.fill(time.sum, 0));
        }
        discounts.values().forEach(Discount::restart);
    }

    /** The one-off values of a source under a strategy, to be looked up once and given to {@link #charge}. */
    Meter[] oneOffs(int strategy, Item.Source source, int index) {
        return oneOffs.getOrDefault(new Owner(strategy, source, index), List.of())
                .toArray(Meter[]::new);
    }

    /** Whether time in the state adds to any total that is asked for. */
    boolean counts(int state) {
        return states.containsKey(state);
    }

    void charge(Meter[] meters, double[] people, Discount.Moment moment) {
        for (Meter meter : meters) {
            add(meter, people, moment);
        }
    }

    /** Counts those who are there as the cycle starts, before anyone joins. */
    void openCycle(int opened) {
        cycle = opened;
        double start = counting.startWeight(cycle, block.lanes().cycles());
        for (int i = 0; i < cycleWeight.length; i++) {
            startWeight[i] = start * cycleWeight[i];
            endWeight[i] = (1 - start) * cycleWeight[i];
        }
        discounts.forEach((key, discount) -> discount.openCycle(key.halfCycle().numbers(), startWeight, endWeight));
        // A weight of 0 is skipped, not multiplied by: a value need not exist where nobody is counted.
        if (counting == Counting.END && cycle == 1) {
            return;
        }
        for (StateMeters state : countedStates) {
            List<Members.Group> groups = state.members.groups();
            for (int i = 0; i < groups.size(); i++) {
                Members.Group group = groups.get(i);
                state.cursor.moveTo(group.stay);
                countSteady(state, group.people, Discount.Moment.BETWEEN);
                if (counting != Counting.END) {
                    count(state.byCycle, group.people, Discount.Moment.START);
                }
            }
        }
    }

    /** Counts people who have just joined a state as members at the start of the cycle. */
    void countJoining(int index, double[][] people) {
        StateMeters state = states.get(index);
        if (state != null && counting != Counting.END) {
            state.cursor.moveTo(1);
            countSteady(state, people, Discount.Moment.START);
            count(state.byCycle, people, Discount.Moment.START);
        }
    }

    /** Counts those who are there as the cycle ends. */
    void closeCycle() {
        if (counting == Counting.START) {
            return;
        }
        boolean isLast = cycle == block.lanes().cycles();
        for (StateMeters state : countedStates) {
            if (state.byCycle.isEmpty() && !isLast) {
                continue;
            }
            for (Members.Group group : state.members.groups()) {
                state.cursor.moveTo(group.stay);
                count(state.byCycle, group.people, Discount.Moment.END);
                if (isLast) {
                    countSteady(state, group.people, Discount.Moment.END);
                }
            }
        }
    }

    /** Writes each strategy's cost and effect into the tally. */
    void finish() {
        for (StateMeters state : countedStates) {
            for (PersonTime time : state.fixed) {
                time.meters.forEach(meter -> Vectors.addProduct(meter.total, time.sum, meter.value.numbers()));
            }
        }
        List<Outcome> outcomes = block.plan().project().outcomes();
        for (int strategy = 0; strategy < totals.length; strategy++) {
            double[] cost = block.tally().cost(strategy);
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                if (outcomes.get(outcome).role() == Outcome.Role.COST) {
                    Vectors.add(cost, cost, totals[strategy][outcome]);
                }
            }
            double[] effect = block.tally().effect(strategy);
            Arrays.fill(effect, 0);
            if (block.plan().effectOutcome() >= 0) {
                Vectors.addProduct(effect, totals[strategy][block.plan().effectOutcome()], effectSign);
            }
        }
    }

    private void countSteady(StateMeters state, double[][] people, Discount.Moment moment) {
        for (int i = 0; i < state.fixed.size(); i++) {
            PersonTime time = state.fixed.get(i);
            Vectors.addProduct(time.sum, people[time.strategy], time.discount.weight(moment));
        }
        count(state.byStay, people, moment);
    }

    private void count(List<Meter> meters, double[][] people, Discount.Moment moment) {
        for (int i = 0; i < meters.size(); i++) {
            add(meters.get(i), people[meters.get(i).strategy], moment);
        }
    }

    private void add(Meter meter, double[] people, Discount.Moment moment) {
        double[] weight = meter.discount.weight(moment);
        Vectors.addProduct(meter.total, people, meter.value.numbers(), weight);
        Ledger ledger = block.ledger();
        if (ledger != null) {
            double[] plain =
                    moment == Discount.Moment.START ? startWeight : moment == Discount.Moment.END ? endWeight : ONE;
            Item item = block.kernel().expansion().folded(meter.item);
            ledger.discounted(meter.strategy, item)[cycle] += weighted(people, meter, weight);
            ledger.undiscounted(meter.strategy, item)[cycle] += weighted(people, meter, plain);
        }
    }

    private double weighted(double[] people, Meter meter, double[] weight) {
        Arrays.fill(scratch, 0);
        Vectors.addProduct(scratch, people, meter.value.numbers(), weight);
        return block.lanes().weighted(scratch);
    }
}
