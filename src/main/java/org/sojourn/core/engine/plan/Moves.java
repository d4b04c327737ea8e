package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.formula.function.SurvivalFunctions;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;

/**
 * What moves one strategy's people.
 *
 * @param byTransition by position in the project: a probability, a rate, or in an individual model a curve or a model time
 * @param staying by row of the layout, the probability of staying; only where transitions have probabilities
 * @param rowRules by row of the layout, the rules that its formulas must keep
 * @param survival in a partitioned survival model, by state: the curve at the end of the cycle or, where the curve
 *     itself changes with the cycle, the share that survives this one
 * @param chained which of those are for one cycle
 */
public record Moves(
        List<Node> byTransition,
        List<Node> staying,
        List<List<Rule>> rowRules,
        List<Node> survival,
        List<Boolean> chained) {
    static Moves of(Rules rules, Layout layout) {
        if (rules.project().type() == ModelType.PARTITIONED_SURVIVAL) {
            return ofCurves(rules);
        }
        Node[] byTransition = new Node[rules.project().transitions().size()];
        Arrays.fill(byTransition, rules.graph().broken());
        List<Node> staying = new ArrayList<>();
        List<List<Rule>> rowRules = new ArrayList<>();
        for (Layout.Row row : layout.rows()) {
            rowRules.add(rules.notedDuring(() -> staying.add(compile(rules, row, byTransition))));
        }
        return new Moves(List.of(byTransition), staying, rowRules, List.of(), List.of());
    }

    /** Fills in the row's transitions, and gives the probability of staying. */
    private static Node compile(Rules rules, Layout.Row row, Node[] byTransition) {
        if (row.edges().stream().allMatch(edge -> edge.transition().kind() == Transition.Kind.PROBABILITY)) {
            return probabilities(rules, row, byTransition);
        }
        if (row.edges().stream().allMatch(edge -> edge.transition().kind() == Transition.Kind.LOG_ODDS)) {
            return logOdds(rules, row, byTransition);
        }
        row.edges().forEach(edge -> byTransition[edge.index()] = rateOrTime(rules, edge));
        return rules.graph().broken();
    }

    private static Node probabilities(Rules rules, Layout.Row row, Node[] byTransition) {
        List<Layout.Edge> edges = row.edges();
        List<Shares.Written> written = edges.stream()
                .map(edge -> new Shares.Written(
                        edge.transition().labelled(edge.transition().to()),
                        edge.transition().formula(),
                        edge.formulaPlace()))
                .toList();
        Place whole = Place.of(
                        Place.Part.STATE, row.state(), rules.project().states().get(row.state()))
                .at(row.step() == 1 ? "transitions" : "transitions of step " + row.step());
        Shares shares = Shares.of(
                rules,
                written,
                (node, place) -> rules.inState(row.state(), node, place),
                row.state(),
                whole,
                edges.stream().noneMatch(Layout.Edge::isStay));
        Node staying = shares.rest();
        for (int i = 0; i < edges.size(); i++) {
            byTransition[edges.get(i).index()] = shares.each().get(i);
            if (edges.get(i).isStay()) {
                staying = rules.graph().add(staying, shares.each().get(i));
            }
        }
        return staying;
    }

    private static Node logOdds(Rules rules, Layout.Row row, Node[] byTransition) {
        Graph graph = rules.graph();
        List<Node> logOdds = row.edges().stream()
                .map(edge -> number(rules, edge, Rule.Kind.FINITE))
                .toList();
        // Less the largest, so that no exponential overflows.
        Node largest = logOdds.stream().reduce(graph.constant(0), (a, b) -> graph.node(Binary.MAX, a, b));
        Node stay = graph.node(Exponentials.EXP, graph.subtract(graph.constant(0), largest));
        List<Node> odds = logOdds.stream()
                .map(value -> graph.node(Exponentials.EXP, graph.subtract(value, largest)))
                .toList();
        Node total = graph.add(stay, graph.sum(odds));
        for (int i = 0; i < odds.size(); i++) {
            byTransition[row.edges().get(i).index()] = graph.divide(odds.get(i), total);
        }
        return graph.divide(stay, total);
    }

    private static Node rateOrTime(Rules rules, Layout.Edge edge) {
        Formula formula = edge.transition().formula();
        return switch (edge.transition().kind()) {
            case RATE -> number(rules, edge, Rule.Kind.NOT_NEGATIVE);
            case TIME -> time(rules, edge);
            case AT -> number(rules, edge, Rule.Kind.OR_NEVER);
            case PROBABILITY, LOG_ODDS -> {
                // A row of mixed kinds is an error already; its formulas may hold more.
                rules.scope().bind(formula, edge.formulaPlace());
                yield rules.graph().broken();
            }
        };
    }

    private static Node time(Rules rules, Layout.Edge edge) {
        Formula formula = edge.transition().formula();
        Place place = edge.formulaPlace();
        Node written = rules.scope().curve(formula, place).curve();
        // An event within the stay is drawn again as the state's clock goes on.
        Node curve =
                edge.transition().withinStay() ? rules.inState(edge.from(), written, place) : rules.onEntry(written);
        boolean reset = edge.transition().clock() == Transition.Clock.RESET;
        // From the present, these two are meant to be read once: the time that is left, and the age that is reached.
        if ((curve.variesWith(Varies.CYCLE) || curve.uses(Plan.exactYears(rules.graph())))
                && (!reset || rules.readsTimeOutside(formula, List.of("fixed_time", "life_table")))) {
            rules.problems()
                    .warning(
                            place,
                            "The curve uses years or model_time, which are read once, when the patient enters the state. It does not change during a stay; for that, use join().");
        }
        if (reset && rules.callsWithFixed(formula, "life_table")) {
            rules.problems()
                    .warning(
                            place,
                            "The life_table starts at a fixed age, but its clock is reset, so patients are that age again whenever they enter the state. Set the clock to forward.");
        }
        return rules.keep(Rule.Kind.FINITE, curve, edge.from(), place, formula);
    }

    private static Node number(Rules rules, Layout.Edge edge, Rule.Kind kind) {
        Formula formula = edge.transition().formula();
        Place place = edge.formulaPlace();
        return rules.keep(
                kind,
                rules.inState(edge.from(), rules.scope().number(formula, place), place),
                edge.from(),
                place,
                formula);
    }

    private static Moves ofCurves(Rules rules) {
        Graph graph = rules.graph();
        Node cycleLength = rules.scope().cycleLength();
        List<Node> survival = new ArrayList<>();
        List<Boolean> chained = new ArrayList<>();
        List<State> states = rules.project().states();
        for (int i = 0; i < states.size() - 1; i++) {
            Formula formula = states.get(i).curve();
            Place place = Place.of(Place.Part.STATE, i, states.get(i)).at("curve");
            Term.Survival curve = rules.scope().curve(formula, place);
            // Chaining gives the same for any curve, and lets strategies share the parts of a composite one.
            boolean changes =
                    curve.curve().variesWith(Varies.CYCLE) || (curve.closedForm() == null && curve.byCycle() != null);
            Node share = changes
                    ? graph.oneMinus(SurvivalFunctions.probabilityInCycle(graph, curve, graph.modelTime(), cycleLength))
                    : SurvivalFunctions.survivalAt(graph, curve, graph.multiply(graph.modelTime(), cycleLength));
            survival.add(rules.keep(Rule.Kind.FINITE, rules.inState(i, share, place), i, place, formula));
            chained.add(changes);
        }
        return new Moves(List.of(), List.of(), List.of(), survival, chained);
    }
}
