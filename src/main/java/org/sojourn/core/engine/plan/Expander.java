package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Op;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.problem.Place;

/**
 * Writes a plan out for each reachable combination. A formula may fail for a combination that stays empty in a run, so
 * the engine is given 0 for it and an alarm; whether anyone met the failure is judged afterwards.
 */
final class Expander {
    /** 1 where its argument is not a finite number, else 0. */
    private record Fails() implements Op {
        @Override
        public void apply(Register out, Register[] in) {
            for (int lane = 0; lane < out.lanes(); lane++) {
                out.numbers()[lane] = Double.isFinite(in[0].at(lane)) ? 0 : 1;
            }
        }

        @Override
        public String failure(Register[] in) {
            return "";
        }
    }

    /** Its second argument where the first, a probability or a rate, takes anyone; else 0. */
    private record IfTaken() implements Op {
        @Override
        public void apply(Register out, Register[] in) {
            for (int lane = 0; lane < out.lanes(); lane++) {
                out.numbers()[lane] = in[0].at(lane) > Rule.NOBODY ? in[1].at(lane) : 0;
            }
        }

        @Override
        public String failure(Register[] in) {
            return "";
        }
    }

    /** One strategy's parts: those that were drawn, by their owner, and those written so far. */
    private final class Parts {
        final int strategy;
        final Arm arm;
        final Map<Item, List<Charge>> drawnCharges;
        final Map<Place.Part, Map<Integer, List<Rule>>> drawnRules;
        final List<Charge> charges = new ArrayList<>();
        final Map<Integer, Node> amounts = new HashMap<>();
        final List<Node> staying = new ArrayList<>();
        final List<List<Rule>> rowRules = new ArrayList<>();

        Parts(int strategy) {
            this.strategy = strategy;
            arm = drawn.arms().get(strategy);
            drawnCharges = arm.charges().stream()
                    .collect(Collectors.groupingBy(charge ->
                            new Item(charge.item().source(), charge.item().index(), 0)));
            drawnRules = drawn.rules().stream()
                    .filter(rule -> rule.strategy() == strategy && isTracked(rule.node()))
                    .collect(Collectors.groupingBy(
                            rule -> rule.place().part(),
                            Collectors.groupingBy(rule -> rule.place().index())));
        }

        List<Rule> rulesOf(Place.Part part, int index) {
            return drawnRules.getOrDefault(part, Map.of()).getOrDefault(index, List.of());
        }

        void charge(Item.Source source, int from, int to, UnaryOperator<Node> view) {
            for (Charge charge : drawnCharges.getOrDefault(new Item(source, from, 0), List.of())) {
                Node value = seen(charge.value(), view);
                if (isTracked(charge.value())) {
                    alarm(view.apply(charge.value()), strategy);
                }
                if (!value.is(0)) {
                    charges.add(new Charge(new Item(source, to, charge.item().outcome()), value));
                }
            }
        }
    }

    private final Plan drawn;
    private final Graph graph;
    private final Combinations reachable;
    private final List<Parts> strategies = new ArrayList<>();
    private final List<Layout.Edge> edges = new ArrayList<>();
    private final List<Layout.Row> rows = new ArrayList<>();
    private final List<Integer> transitions = new ArrayList<>();
    private final List<Rule> watched = new ArrayList<>();
    private final List<Rule> starting = new ArrayList<>();
    private final Map<Node, Rule> alarms = new HashMap<>();
    private final List<ExpandedPlan.Condition> conditions = new ArrayList<>();

    Expander(Plan drawn, Combinations reachable) {
        this.drawn = drawn;
        this.reachable = reachable;
        graph = drawn.graph();
    }

    ExpandedPlan expansion() {
        drawn.rules().stream().filter(rule -> !isTracked(rule.node())).forEach(watched::add);
        drawn.arms().forEach(arm -> strategies.add(new Parts(strategies.size())));
        Map<Integer, List<Integer>> rowsOf = IntStream.range(
                        0, drawn.layout().rows().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> drawn.layout().rows().get(row).state()));
        for (int position = 0; position < reachable.all().size(); position++) {
            writeState(position);
            for (int row : rowsOf.getOrDefault(reachable.all().get(position).state(), List.of())) {
                writeRow(position, row);
            }
        }
        List<Arm> arms = strategies.stream().map(this::arm).toList();
        Plan plan = new Plan(
                drawn.resolved(),
                drawn.variation(),
                drawn.population(),
                new Layout(edges, rows),
                drawn.timing(),
                arms,
                watched,
                drawn.effectOutcome());
        return new ExpandedPlan(drawn, plan, reachable.all(), transitions, conditions, starting);
    }

    private void writeState(int position) {
        int state = reachable.all().get(position).state();
        UnaryOperator<Node> view = reachable.view(reachable.all().get(position));
        for (Parts parts : strategies) {
            if (reachable.isReached(parts.strategy, position)) {
                parts.charge(Item.Source.STATE, state, position, view);
                parts.charge(Item.Source.ENTRY, state, position, view);
                for (Rule rule : parts.rulesOf(Place.Part.STATE, state)) {
                    if (rule.kind() == Rule.Kind.STATE_VALUE) {
                        require(rule, view.apply(rule.node()), position, ExpandedPlan.Occasion.COUNTED, 0);
                    } else if (rule.kind() == Rule.Kind.VALUE) {
                        require(rule, view.apply(rule.node()), position, ExpandedPlan.Occasion.ENTERING, 0);
                    }
                }
            }
        }
    }

    private void writeRow(int position, int index) {
        Layout.Row row = drawn.layout().rows().get(index);
        ExpandedPlan.Combination from = reachable.all().get(position);
        UnaryOperator<Node> view = reachable.view(from);
        Map<List<Integer>, Layout.Edge> written = new LinkedHashMap<>();
        for (Parts parts : strategies) {
            List<Rule> rules = new ArrayList<>();
            parts.rowRules.add(rules);
            if (!reachable.isReached(parts.strategy, position)) {
                parts.staying.add(graph.constant(1));
                continue;
            }
            Moves moves = parts.arm.moves();
            for (Rule rule : moves.rowRules().get(index)) {
                if (!isTracked(rule.node())) {
                    rules.add(rule);
                } else {
                    require(rule, view.apply(rule.node()), position, ExpandedPlan.Occasion.LEAVING, row.step())
                            .ifPresent(own -> {
                                rules.add(own);
                                watched.add(own);
                            });
                }
            }
            // With a transition to the state itself, nobody stays in any other way.
            Node staying = row.edges().stream().anyMatch(Layout.Edge::isStay)
                    ? graph.constant(0)
                    : seen(moves.staying().get(index), view);
            for (Layout.Edge edge : row.edges()) {
                rules.addAll(onTaking(parts, position, edge, view));
                for (Map.Entry<ExpandedPlan.Combination, Node> end :
                        reachable.ends(parts.arm, from, edge, view).entrySet()) {
                    int to = reachable.positionOf(end.getKey());
                    if (to >= 0) {
                        Layout.Edge own =
                                written.computeIfAbsent(List.of(edge.index(), to), key -> addEdge(edge, position, to));
                        Node amount = orZero(end.getValue());
                        parts.amounts.put(own.index(), amount);
                        parts.charge(Item.Source.TRANSITION, edge.index(), own.index(), view);
                        staying = own.isStay() ? graph.add(staying, amount) : staying;
                    }
                }
            }
            parts.staying.add(staying);
        }
        rows.add(new Layout.Row(position, row.step(), List.copyOf(written.values())));
    }

    /** A transition's values and what it sets are judged only where it takes someone. Gives their alarms. */
    private List<Rule> onTaking(Parts parts, int position, Layout.Edge edge, UnaryOperator<Node> view) {
        List<Rule> raised = new ArrayList<>();
        Node amount = view.apply(parts.arm.moves().byTransition().get(edge.index()));
        for (Rule rule : parts.rulesOf(Place.Part.TRANSITION, edge.index())) {
            Node value = view.apply(rule.node());
            if (!rule.place().equals(edge.formulaPlace()) && !amount.is(0) && !value.isConstant()) {
                Node taken = graph.node(new IfTaken(), amount, value);
                require(
                        rule,
                        taken,
                        position,
                        ExpandedPlan.Occasion.LEAVING,
                        edge.transition().step());
                alarm(taken, parts.strategy).ifPresent(raised::add);
            }
        }
        return raised;
    }

    private Layout.Edge addEdge(Layout.Edge original, int from, int to) {
        Layout.Edge edge = new Layout.Edge(edges.size(), from, to, original.transition());
        edges.add(edge);
        transitions.add(original.index());
        return edge;
    }

    private Arm arm(Parts parts) {
        Arm arm = parts.arm;
        UnaryOperator<Node> atStart = reachable.atStart(arm);
        parts.charge(Item.Source.START, 0, 0, atStart);
        parts.charge(Item.Source.TREE, 0, 0, atStart);
        List<Node> initial = new ArrayList<>(Collections.nCopies(reachable.all().size(), graph.constant(0)));
        List<Node> inflow = new ArrayList<>(initial);
        Start start = arm.start();
        IntStream.range(0, drawn.stateCount())
                .filter(start::startsIn)
                .forEach(state -> reachable.starts(arm, state).forEach((combination, chosen) -> {
                    initial.set(
                            reachable.positionOf(combination),
                            shareOf(start.initial().get(state), chosen));
                    inflow.set(
                            reachable.positionOf(combination),
                            shareOf(start.inflow().get(state), chosen));
                }));
        for (Place.Part part : List.of(Place.Part.STRATEGY, Place.Part.TRACKER)) {
            parts.drawnRules.getOrDefault(part, Map.of()).values().stream()
                    .flatMap(List::stream)
                    .forEach(rule -> starting.add(rule.withNode(atStart.apply(rule.node()))));
        }
        List<Node> amounts = edges.stream()
                .map(edge -> parts.amounts.getOrDefault(edge.index(), graph.constant(0)))
                .toList();
        return new Arm(
                arm.scope(),
                new Start(start.starters(), initial, inflow, start.treeValues()),
                new Moves(amounts, parts.staying, parts.rowRules, List.of(), List.of()),
                parts.charges,
                arm.discountRates(),
                List.of(),
                List.of());
    }

    private Node shareOf(Node people, Node chosen) {
        return people.is(0) ? people : graph.multiply(people, chosen);
    }

    /** Empty where the rule plainly holds. */
    private Optional<Rule> require(Rule written, Node node, int position, ExpandedPlan.Occasion occasion, int step) {
        if (node.isConstant() && written.kind().holds(node.constant())) {
            return Optional.empty();
        }
        Rule rule = written.withNode(node);
        conditions.add(new ExpandedPlan.Condition(rule, written, position, occasion, step));
        return Optional.of(rule);
    }

    private Optional<Rule> alarm(Node node, int strategy) {
        return node.isConstant()
                ? Optional.empty()
                : Optional.of(alarms.computeIfAbsent(node, added -> {
                    Rule alarm = new Rule(
                            Rule.Kind.NOTHING_LEFT,
                            graph.node(new Fails(), node),
                            drawn.arms().get(strategy).scope(),
                            strategy,
                            -1,
                            Place.of(Place.Part.TRACKER),
                            List.of(),
                            List.of());
                    watched.add(alarm);
                    return alarm;
                }));
    }

    private Node seen(Node node, UnaryOperator<Node> view) {
        return isTracked(node) ? orZero(view.apply(node)) : node;
    }

    private Node orZero(Node node) {
        return graph.select(graph.node(new Fails(), node), graph.constant(0), node);
    }

    private static boolean isTracked(Node node) {
        return node.variesWith(Varies.PATIENT);
    }
}
