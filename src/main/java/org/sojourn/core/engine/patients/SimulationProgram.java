package org.sojourn.core.engine.patients;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.Charge;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.Rule;
import org.sojourn.core.engine.run.RuleChecker;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.ModelType;

/** What all walkers of a model share: the program and the nodes that only simulations need. */
final class SimulationProgram {
    /** The ways out of a state in a step, which is counted from 0, in the order in which they are drawn. */
    record Row(int step, int state, List<Layout.Edge> edges) {}

    private final Plan plan;
    private final RuleChecker judge;
    private final Program program;
    private final List<Node> trackers;
    private final Node years;
    private final Node stateYears;
    private final List<List<Node>> discounts = new ArrayList<>();
    private final List<Row> rows;
    private final List<Node> randoms;
    private final Set<Node> mayBeNever;

    /** By strategy and source, and by the source's position. */
    private final List<Map<Item.Source, Map<Integer, List<Charge>>>> charges = new ArrayList<>();

    private final Map<Node, BitSet> trackersRead = new ConcurrentHashMap<>();
    private final Map<Node, Program.Cell> cells = new ConcurrentHashMap<>();

    SimulationProgram(Plan plan, RuleChecker judge) {
        this.plan = plan;
        this.judge = judge;
        Graph graph = plan.graph();
        trackers = plan.project().trackers().stream()
                .map(tracker -> graph.variable(tracker.name(), Varies.PATIENT))
                .toList();
        years = Plan.exactYears(graph);
        stateYears = Plan.exactStateYears(graph);
        randoms = plan.arms().stream()
                .flatMap(arm -> arm.scope().randoms())
                .distinct()
                .toList();
        mayBeNever = plan.rules().stream()
                .filter(rule -> rule.kind() == Rule.Kind.OR_NEVER)
                .map(Rule::node)
                .collect(Collectors.toSet());
        Program.Builder builder = plan.program();
        randoms.forEach(builder::need);
        for (Arm arm : plan.arms()) {
            discounts.add(arm.discountRates().stream()
                    .map(rate -> isContinuous() ? plan.discountForce(rate) : plan.halfCycleDiscount(rate))
                    .toList());
            charges.add(arm.charges().stream()
                    .collect(Collectors.groupingBy(
                            charge -> charge.item().source(),
                            Collectors.groupingBy(charge -> charge.item().index()))));
            arm.trackers().forEach(builder::need);
            arm.moves().byTransition().forEach(builder::need);
            arm.moves().rowRules().forEach(rules -> rules.forEach(rule -> builder.need(rule.node())));
            arm.assignments().forEach(assigned -> assigned.values().forEach(builder::need));
        }
        Stream.concat(
                        discounts.stream(),
                        Stream.of(
                                trackers,
                                List.of(years, stateYears, plan.timing().horizon())))
                .flatMap(List::stream)
                .forEach(builder::need);
        program = builder.build();
        rows = inDrawingOrder(plan);
    }

    /**
     * One random number picks among a cycle's moves. With those into absorbing states first, the same numbers mean death
     * under every strategy, however the other moves differ. Drawn times keep the listed order, which settles their ties.
     */
    private static List<Row> inDrawingOrder(Plan plan) {
        Set<Integer> left = plan.layout().edges().stream()
                .filter(edge -> !edge.isStay())
                .map(Layout.Edge::from)
                .collect(Collectors.toSet());
        boolean asListed = plan.project().type() == ModelType.INDIVIDUAL;
        List<Integer> steps =
                plan.layout().rows().stream().map(Layout.Row::step).distinct().toList();
        return plan.layout().rows().stream()
                .map(row -> new Row(
                        steps.indexOf(row.step()),
                        row.state(),
                        row.edges().stream()
                                .sorted(Comparator.comparing(edge -> asListed || left.contains(edge.to())))
                                .toList()))
                .toList();
    }

    /** In the order of the layout's rows. */
    List<Row> rows() {
        return rows;
    }

    List<Charge> charges(int strategy, Item.Source source, int index) {
        return charges.get(strategy).getOrDefault(source, Map.of()).getOrDefault(index, List.of());
    }

    Plan plan() {
        return plan;
    }

    RuleChecker judge() {
        return judge;
    }

    Program program() {
        return program;
    }

    boolean isContinuous() {
        return plan.project().type() == ModelType.INDIVIDUAL;
    }

    List<Node> trackers() {
        return trackers;
    }

    Node years() {
        return years;
    }

    Node stateYears() {
        return stateYears;
    }

    /** In continuous time the force of discount; else the factor for half of a cycle. */
    Node discount(int strategy, int outcome) {
        return discounts.get(strategy).get(outcome);
    }

    boolean usesExactTimes(Node node) {
        return isContinuous() && (node.uses(years) || node.uses(stateYears));
    }

    Program.Cell cell(Node node) {
        return cells.computeIfAbsent(node, root -> program.cell(List.of(root)));
    }

    /** The uniform numbers behind every {@code random()}. */
    List<Node> randoms() {
        return randoms;
    }

    /** A constant has no rule, and has been judged already. */
    boolean mayBeNever(Node node) {
        return node.isConstant() || mayBeNever.contains(node);
    }

    /** The positions of the trackers that a transition's formula uses. */
    BitSet trackersRead(int strategy, int transition) {
        return trackersRead.computeIfAbsent(
                plan.arms().get(strategy).moves().byTransition().get(transition), node -> {
                    BitSet read = new BitSet();
                    for (int i = 0; i < trackers.size(); i++) {
                        read.set(i, node.uses(trackers.get(i)));
                    }
                    return read;
                });
    }
}
