package org.sojourn.core.engine.patients;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.run.Discount;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Settings;

/** A microsimulation's patient: the cohort's rules, one cycle and one step at a time. */
final class CycleWalker extends Walker {
    private static final int START = 0;
    private static final int END = 1;
    private static final int EVENT = 2;
    private static final int JOINING = 3;
    private static final List<Discount.Moment> MOMENTS =
            List.of(Discount.Moment.START, Discount.Moment.END, Discount.Moment.EVENT, Discount.Moment.JOINING);

    private final boolean usesRates;
    private final boolean countsJoiners;

    /** By moment, cycle and discount. */
    private final double[][][] weights;

    /** The counting method's weights alone, by moment and cycle. */
    private final double[][] plainWeights;

    private int state;
    private int stay;
    private boolean moved;

    CycleWalker(SimulationProgram script, Lanes lanes, @Nullable Ledger ledger) {
        super(script, lanes, ledger);
        Settings settings = plan.project().settings();
        usesRates = plan.layout().usesRates();
        countsJoiners = settings.inflowCountedFrom() == Settings.InflowFrom.START;
        double cycleWeight = settings.valuesPer() == Settings.ValuesPer.YEAR ? cycleLength : 1;
        weights = new double[MOMENTS.size()][cycles + 1][discounts.size()];
        plainWeights = new double[2][cycles + 1];
        for (int cycle = 1; cycle <= cycles; cycle++) {
            double start = settings.counting().startWeight(cycle, cycles);
            plainWeights[START][cycle] = start * cycleWeight;
            plainWeights[END][cycle] = (1 - start) * cycleWeight;
        }
        for (int d = 0; d < discounts.size(); d++) {
            Discount discount = new Discount(settings, discounts.get(d).at(), 1);
            weights[JOINING][0][d] = 1;
            for (int cycle = 1; cycle <= cycles; cycle++) {
                discount.openCycle(
                        new double[] {panel.gauge(discounts.get(d).node()).read(cycle, 1)},
                        new double[] {plainWeights[START][cycle]},
                        new double[] {plainWeights[END][cycle]});
                for (int moment = 0; moment < weights.length; moment++) {
                    weights[moment][cycle][d] = discount.weight(MOMENTS.get(moment))[0];
                }
            }
        }
    }

    @Override
    double horizon() {
        return cycles * cycleLength;
    }

    @Override
    void live(Course course, Entrances.Entrance entrance) {
        System.arraycopy(weights[JOINING][entrance.cycle()], 0, factors, 0, factors.length);
        join(course, entrance);
        state = entrance.state();
        stay = 1;
        for (int cycle = Math.max(1, entrance.cycle());
                cycle <= cycles && state != Entrances.NO_STATE && !course.isEnd[state];
                cycle++) {
            if (countsJoiners || cycle != entrance.cycle()) {
                count(course, START, cycle);
            }
            moved = false;
            for (int step = 0; step < course.forks.length; step++) {
                random.seek((long) cycle * course.forks.length + step);
                if (usesRates) {
                    moveByRates(course, cycle);
                } else {
                    moveByProbabilities(course, course.forks[step][state], cycle);
                }
            }
            stay = moved ? 1 : Math.min(stayLimits[state], stay + 1);
            count(course, END, cycle);
        }
    }

    private void count(Course course, int moment, int cycle) {
        double plain = plainWeights[moment][cycle];
        if (plain == 0) {
            return;
        }
        for (Accumulator meter : course.inState[state]) {
            double value = meter.value.read(cycle, stay);
            double discounted = value * weights[moment][cycle][meter.discount];
            add(meter, discounted);
            meter.write(cycle, discounted, value * plain);
        }
    }

    private void moveByProbabilities(Course course, Course.Fork fork, int cycle) {
        fork.guard.check(cycle, stay);
        double left = random.nextOpen();
        for (Course.Way way : fork.ways) {
            left -= way.amount.read(cycle, stay);
            if (left < 0) {
                follow(course, way, cycle, cycle * cycleLength);
                return;
            }
        }
    }

    /** Event by event within the cycle, whose expectation is the cohort's matrix exponential. */
    private void moveByRates(Course course, int cycle) {
        double time = 0;
        Set<Integer> lastStates = Set.of();
        for (int events = 0; events < MOST_EVENTS; events++) {
            Course.Fork fork = course.forks[0][state];
            fork.guard.check(cycle, 1);
            double total = 0;
            for (Course.Way way : fork.ways) {
                total += way.amount.read(cycle, 1);
            }
            time -= Math.log(random.nextOpen()) / total;
            if (!(total > 0 && time < cycleLength)) {
                return;
            }
            double left = random.nextOpen() * total;
            int chosen = 0;
            while (chosen < fork.ways.length - 1 && (left -= fork.ways[chosen].amount.read(cycle, 1)) >= 0) {
                chosen++;
            }
            if (events >= MOST_EVENTS - stayLimits.length) {
                lastStates = new LinkedHashSet<>(lastStates);
                lastStates.add(state);
            }
            follow(course, fork.ways[chosen], cycle, (cycle - 1) * cycleLength + time);
        }
        throw endlessLoop(
                course,
                lastStates,
                "more than " + Numbers.count(MOST_EVENTS) + " times in cycle " + cycle + ". Lower those rates.");
    }

    private void follow(Course course, Course.Way way, int cycle, double years) {
        System.arraycopy(weights[EVENT][cycle], 0, factors, 0, factors.length);
        take(course, way, cycle, stay, cycle, years);
        if (!way.edge.isStay()) {
            state = way.edge.to();
            stay = 1;
            moved = true;
        }
    }
}
