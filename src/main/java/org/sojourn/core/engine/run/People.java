package org.sojourn.core.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.Rule;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/** Checks that all strategies have the same total number of people, although where and when they join may differ. */
public final class People {
    private final Plan plan;
    private final List<Node> starters;
    private final List<Node> joiners;
    private final Program program;
    private final boolean mayDiffer;

    public People(Plan plan) {
        this.plan = plan;
        starters = plan.arms().stream().map(arm -> arm.start().starters()).toList();
        joiners = plan.arms().stream()
                .map(arm -> plan.graph().sum(arm.start().inflow()))
                .toList();
        program = Program.of(Stream.concat(starters.stream(), joiners.stream()).toList());
        mayDiffer = Stream.of(starters, joiners)
                .anyMatch(nodes -> nodes.stream().distinct().count() > 1);
    }

    /** Marks the lanes in which they differ as suspect. */
    public void screen(Lanes lanes, Tally tally) {
        if (mayDiffer) {
            double[][] totals = totals(lanes.frame(program), lanes.cycles());
            for (int lane = 0; lane < lanes.count(); lane++) {
                tally.suspect()[lane] |= firstOther(totals, lane) > 0;
            }
        }
    }

    Optional<Problem> fault(Lanes lanes, int lane) {
        if (!mayDiffer) {
            return Optional.empty();
        }
        double[][] totals = totals(lanes.frame(program, lane), lanes.cycles());
        int other = firstOther(totals, 0);
        if (other == 0) {
            return Optional.empty();
        }
        String where = lanes.describe(lane);
        return Optional.of(Problem.error(
                Place.of(Place.Part.STATE).at("initial and inflow"),
                "The strategies have different numbers of people (" + named(totals, 0) + ", " + named(totals, other)
                        + "), so they cannot be compared." + (where.isEmpty() ? "" : " Found in " + where + ".")));
    }

    private String named(double[][] totals, int strategy) {
        return plan.arms().get(strategy).scope().strategy() + " " + Numbers.brief(totals[strategy][0]);
    }

    /** By strategy and lane. */
    private double[][] totals(Frame frame, int cycles) {
        double[][] totals = new double[starters.size()][frame.lanes()];
        for (int strategy = 0; strategy < totals.length; strategy++) {
            Vectors.copy(
                    totals[strategy], frame.register(starters.get(strategy)).numbers());
        }
        Register[] joining = frame.registersOf(joiners);
        for (int cycle = 1; cycle <= cycles; cycle++) {
            frame.moveToCycle(cycle);
            for (int strategy = 0; strategy < totals.length; strategy++) {
                Vectors.add(totals[strategy], totals[strategy], joining[strategy].numbers());
            }
        }
        return totals;
    }

    /** The first strategy with other people than the first has; 0 if none. A count that fails is another rule's to report. */
    private static int firstOther(double[][] totals, int lane) {
        double expected = totals[0][lane];
        return IntStream.range(1, totals.length)
                .filter(strategy -> Double.isFinite(totals[strategy][lane])
                        && Math.abs(totals[strategy][lane] - expected) > Rule.TOLERANCE * Math.max(1, expected))
                .findFirst()
                .orElse(0);
    }
}
