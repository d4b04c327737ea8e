package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.problem.Limits;

/**
 * Moves people by rates without a matrix, for the many states that trackers make. It uses uniformisation (Jensen 1953):
 * events come at one common rate, so their number is Poisson, and at each some take a transition and the rest stay.
 */
final class SparseRateMover implements Mover {
    /** The most events expected in one span, which keeps the chance of none far from underflow. */
    private static final double SPAN_EVENTS = 100;

    /** The work grows with the events in a cycle, so past this many a full matrix is used, if it is not too large. */
    private static final double STIFF = 10_000;

    private static final double NEGLIGIBLE = 1e-18;

    private final CohortState block;
    private final Layout.Edge[] edges;
    private final Register cycleLength;
    private final List<Register[]> rates = new ArrayList<>();
    private final List<List<Passage>> counted = new ArrayList<>();

    /** By state and lane, the person-years of this cycle. */
    private final double[][] years;

    private final double[] taking;

    SparseRateMover(CohortState block, Counter counter) {
        this.block = block;
        List<Layout.Edge> all = block.plan().layout().edges();
        edges = all.stream().filter(edge -> !edge.isStay()).toArray(Layout.Edge[]::new);
        cycleLength = block.frame().register(block.plan().timing().cycleLength());
        taking = block.newLanes();
        years = new double[block.plan().stateCount()][taking.length];
        for (Arm arm : block.plan().arms()) {
            int strategy = rates.size();
            rates.add(block.frame().registersOf(arm.moves().byTransition()));
            counted.add(all.stream()
                    .map(edge -> new Passage(block, counter, strategy, edge))
                    .filter(Passage::isCounted)
                    .toList());
        }
    }

    @Override
    public void move(int cycle) {
        for (int strategy = 0; strategy < rates.size(); strategy++) {
            for (int lane = 0; lane < taking.length; lane++) {
                moveLane(strategy, lane);
            }
            for (Passage passage : counted.get(strategy)) {
                Vectors.multiply(
                        taking, years[passage.edge.from()], rates.get(strategy)[passage.edge.index()].numbers());
                passage.count(taking, cycle);
            }
        }
    }

    private void moveLane(int strategy, int lane) {
        double[] shares = new double[edges.length];
        double[] leaving = new double[years.length];
        for (int i = 0; i < edges.length; i++) {
            shares[i] = Math.max(0, rates.get(strategy)[edges[i].index()].at(lane));
            leaving[edges[i].from()] += shares[i];
        }
        double length = cycleLength.at(lane);
        double common = Math.max(1 / length, Arrays.stream(leaving).max().orElse(0));
        if (common * length > STIFF && years.length <= Limits.STATES) {
            moveByMatrix(strategy, lane);
            return;
        }
        Arrays.setAll(shares, i -> shares[i] / common);
        double[] people = new double[years.length];
        Arrays.setAll(people, state -> block.members(state).newest(strategy)[lane]);
        double[] waits = new double[years.length];
        double spans = Math.ceil(common * length / SPAN_EVENTS);
        for (long span = 0; span < spans; span++) {
            advance(people, waits, shares, common * length / spans);
        }
        for (int state = 0; state < people.length; state++) {
            block.members(state).newest(strategy)[lane] = people[state];
            years[state][lane] = waits[state] / common;
        }
    }

    /** Takes the people through a span with so many events expected, and adds their time in it, in mean waits for an event. */
    private void advance(double[] people, double[] waits, double[] shares, double events) {
        double[] after = people.clone();
        double[] earlier = new double[people.length];
        double[] before = new double[people.length];
        Arrays.fill(people, 0);
        double chance = Math.exp(-events);
        for (int count = 0; count <= events || chance > NEGLIGIBLE; count++) {
            for (int state = 0; state < people.length; state++) {
                people[state] += chance * after[state];
                waits[state] += chance * earlier[state];
                earlier[state] += after[state];
                before[state] = after[state];
            }
            for (int i = 0; i < edges.length; i++) {
                double moving = before[edges[i].from()] * shares[i];
                after[edges[i].from()] -= moving;
                after[edges[i].to()] += moving;
            }
            chance *= events / (count + 1);
        }
    }

    private void moveByMatrix(int strategy, int lane) {
        Intensities matrix = new Intensities(years.length);
        matrix.solve(
                List.of(edges), edge -> Math.max(0, rates.get(strategy)[edge.index()].at(lane)), cycleLength.at(lane));
        double[] before = new double[years.length];
        Arrays.setAll(before, state -> block.members(state).newest(strategy)[lane]);
        for (int to = 0; to < before.length; to++) {
            double people = 0;
            years[to][lane] = 0;
            for (int from = 0; from < before.length; from++) {
                people += before[from] * matrix.probability(from, to);
                years[to][lane] += before[from] * matrix.years(from, to);
            }
            block.members(to).newest(strategy)[lane] = people;
        }
    }
}
