package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.Charge;
import org.sojourn.core.engine.plan.ExpandedPlan;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.Rule;
import org.sojourn.core.formula.graph.Linear;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Varies;

/** What is worked out once for all blocks: the program, and which nodes each state reads at each stay. */
final class Kernel {
    /** Up to so many combinations of a state and levels, a full matrix of them is the quicker. */
    private static final int MOST_DENSE = 24;

    private final ExpandedPlan expansion;
    private final Plan plan;
    private final Program program;
    private final List<List<Node>> halfCycleDiscounts = new ArrayList<>();
    private final List<Program.Cell> rowCells = new ArrayList<>();
    private final List<Program.Cell> valueCells = new ArrayList<>();
    private final Map<Node, Linear> linears = new HashMap<>();

    /** By drawn state, as time in it goes on when a tracker changes. */
    private final boolean[] clocked;

    Kernel(ExpandedPlan expansion) {
        this.expansion = expansion;
        plan = expansion.plan();
        boolean usesRates = plan.layout().usesRates();

        Program.Builder builder = plan.program();

        for (Arm arm : plan.arms()) {
            List<Node> factors =
                    arm.discountRates().stream().map(plan::halfCycleDiscount).toList();
            factors.forEach(builder::need);
            halfCycleDiscounts.add(factors);
        }
        Map<Rule, Node> watches = new HashMap<>();
        for (Rule rule : plan.rules()) {
            rule.kind().watch().ifPresent(watch -> watches.put(rule, builder.watch(plan.graph(), rule.node(), watch)));
        }
        for (Arm arm : plan.arms()) {
            for (Node move : Stream.concat(arm.moves().byTransition().stream(), arm.moves().staying().stream())
                    .toList()) {
                (usesRates
                                ? List.of(move)
                                : linears.computeIfAbsent(move, node -> Linear.of(plan.graph(), node))
                                        .nodes())
                        .forEach(builder::need);
            }
        }
        program = builder.build();
        Map<Integer, List<Node>> stateValues = valuesOf(Item.Source.STATE);
        Map<Integer, List<Node>> transitionValues = valuesOf(Item.Source.TRANSITION);

        clocked = new boolean[expansion.drawn().stateCount()];
        for (int state = 0; state < plan.stateCount(); state++) {
            valueCells.add(cell(state, stateValues.getOrDefault(state, List.of())));
        }
        for (Layout.Row row : usesRates ? List.<Layout.Row>of() : plan.layout().rows()) {
            List<Node> read = new ArrayList<>();
            for (Arm arm : plan.arms()) {
                read.addAll(linear(arm.moves().staying().get(rowCells.size())).nodes());
                arm.moves().rowRules().get(rowCells.size()).forEach(rule -> read.add(watches.get(rule)));
                row.edges()
                        .forEach(edge ->
                                read.addAll(linear(arm.moves().byTransition().get(edge.index()))
                                        .nodes()));
            }
            row.edges().forEach(edge -> read.addAll(transitionValues.getOrDefault(edge.index(), List.of())));
            rowCells.add(cell(row.state(), read));
        }
    }

    private Map<Integer, List<Node>> valuesOf(Item.Source source) {
        return plan.arms().stream()
                .flatMap(arm -> arm.charges().stream())
                .filter(charge -> charge.item().source() == source)
                .collect(Collectors.groupingBy(
                        charge -> charge.item().index(), Collectors.mapping(Charge::value, Collectors.toList())));
    }

    private Program.Cell cell(int state, List<Node> read) {
        clocked[expansion.state(state)] |= read.stream().anyMatch(node -> node.variesWith(Varies.STAY));
        return program.cell(read);
    }

    Plan plan() {
        return plan;
    }

    Program program() {
        return program;
    }

    int strategies() {
        return plan.arms().size();
    }

    /** What the discount factor is multiplied by in half of a cycle. Outcomes with the same rate have the same node. */
    Node halfCycleDiscount(int strategy, int outcome) {
        return halfCycleDiscounts.get(strategy).get(outcome);
    }

    /** For a probability of the plan. */
    Linear linear(Node probability) {
        return Objects.requireNonNull(linears.get(probability));
    }

    Program.Cell rowCell(int row) {
        return rowCells.get(row);
    }

    Program.Cell valueCell(int state) {
        return valueCells.get(state);
    }

    /** How many stays a state's members are told apart by: 1 where nothing depends on it. */
    int stays(int state) {
        return clocked[expansion.state(state)] ? plan.stayLimit(expansion.state(state)) : 1;
    }

    int clockedStates() {
        return (int) IntStream.range(0, plan.stateCount())
                .filter(state -> clocked[expansion.state(state)])
                .count();
    }

    ExpandedPlan expansion() {
        return expansion;
    }

    /** Whether trackers have made many states, each with few ways out. */
    boolean isSparse() {
        return plan.stateCount() > Math.max(MOST_DENSE, expansion.drawn().stateCount());
    }
}
