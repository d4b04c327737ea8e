package org.sojourn.presentation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.Charge;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/**
 * What a model's formulas come to under one strategy in one cycle, read from the nodes that the engine runs. They are
 * for someone at {@code state_time} 1, in the population's first row, with each tracker at its initial value (the median, if it is drawn).
 *
 * @param moves by transition: a probability (for log-odds too), a yearly rate, or the median of a time in years
 * @param staying the probability of staying, for each state and step that has transitions
 * @param costs by state, all cost outcomes together
 */
public record CycleValues(List<Readout> moves, Map<Row, Readout> staying, List<Readout> costs, List<Readout> effects) {
    public static final CycleValues NONE = new CycleValues(List.of(), Map.of(), List.of(), List.of());

    /** The ways out of one state in one step. */
    public record Row(int state, int step) {}

    /** Compiles what it can of a project, however broken. */
    public static Plan plan(Project project) {
        return Plan.of(project, Variation.NONE, new Problems());
    }

    public static CycleValues of(Plan plan, int strategy, int cycle) {
        Arm arm = plan.arms().get(Math.min(strategy, plan.arms().size() - 1));
        Project project = plan.project();
        Probe probe = probe(plan, arm, cycle);
        List<Readout> moves = new ArrayList<>();
        for (Node node : arm.moves().byTransition()) {
            boolean timed = project.transitions().get(moves.size()).kind() == Transition.Kind.TIME;
            moves.add(timed ? new Readout(median(probe, node), varies(node)) : read(probe, node));
        }
        Map<Row, Readout> staying = new HashMap<>();
        for (int i = 0; i < arm.moves().staying().size(); i++) {
            Layout.Row row = plan.layout().rows().get(i);
            staying.put(
                    new Row(row.state(), row.step()),
                    read(probe, arm.moves().staying().get(i)));
        }
        List<Readout> costs =
                new ArrayList<>(Collections.nCopies(project.states().size(), new Readout(0, false)));
        List<Readout> effects = new ArrayList<>(costs);
        for (Charge charge : arm.charges()) {
            Item item = charge.item();
            if (item.source() == Item.Source.STATE && plan.decides(item.outcome())) {
                List<Readout> sums = item.outcome() == plan.effectOutcome() ? effects : costs;
                sums.set(item.index(), sums.get(item.index()).plus(read(probe, charge.value())));
            }
        }
        return new CycleValues(moves, staying, costs, effects);
    }

    /** Whether these can be the values of that project: after an edit they lag for a moment. */
    public boolean fits(Project project) {
        return moves.size() == project.transitions().size()
                && costs.size() == project.states().size();
    }

    public Readout move(int transition) {
        return transition < moves.size() ? moves.get(transition) : Readout.NONE;
    }

    public Readout staying(int state, int step) {
        return staying.getOrDefault(new Row(state, step), Readout.NONE);
    }

    private static Probe probe(Plan plan, Arm arm, int cycle) {
        double[] inputs = new double[plan.population().columns().size()];
        Arrays.setAll(inputs, column -> plan.population().value(column, 0));
        Probe start = new Probe(inputs, 1, 1);
        Probe probe = new Probe(inputs, cycle, 1);
        probe.set(
                Plan.exactYears(plan.graph()),
                (cycle - 1) * start.number(plan.timing().cycleLength()));
        arm.scope().randoms().forEach(uniform -> start.set(uniform, 0.5));
        for (int i = 0; i < arm.trackers().size(); i++) {
            Node tracker =
                    plan.graph().variable(plan.project().trackers().get(i).name(), Varies.PATIENT);
            double initial = start.number(arm.trackers().get(i));
            start.set(tracker, initial);
            probe.set(tracker, initial);
        }
        return probe;
    }

    private static Readout read(Probe probe, Node node) {
        return new Readout(probe.number(node), varies(node));
    }

    private static boolean varies(Node node) {
        return node.variesWith(Varies.STAY | Varies.PATIENT | Varies.SET);
    }

    private static double median(Probe probe, Node node) {
        try {
            return node.isConstant()
                    ? Double.NaN
                    : probe.curve(node).map(curve -> curve.timeAt(Math.log(2))).orElse(Double.NaN);
        } catch (InvalidInput pastItsData) {
            return Double.NaN;
        }
    }
}
