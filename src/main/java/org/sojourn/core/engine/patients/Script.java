package org.sojourn.core.engine.patients;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Judge;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.ModelType;

/** What all walkers of a model share: the program and the nodes that only simulations need. */
final class Script {
    private final Plan plan;
    private final Judge judge;
    private final Program program;
    private final List<Node> trackers;
    private final Node years;
    private final Node stateYears;
    private final List<List<Node>> discounts = new ArrayList<>();
    private final Map<Node, Program.Cell> cells = new ConcurrentHashMap<>();

    Script(Plan plan, Judge judge) {
        this.plan = plan;
        this.judge = judge;
        Graph graph = plan.graph();
        trackers = plan.project().trackers().stream()
                .map(tracker -> graph.variable(tracker.name(), Varies.PATIENT))
                .toList();
        years = Plan.exactYears(graph);
        stateYears = Plan.exactStateYears(graph);
        Program.Builder builder = plan.program();
        for (Arm arm : plan.arms()) {
            discounts.add(arm.discountRates().stream()
                    .map(rate -> isContinuous() ? plan.discountForce(rate) : plan.halfCycleDiscount(rate))
                    .toList());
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
    }

    Plan plan() {
        return plan;
    }

    Judge judge() {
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
}
