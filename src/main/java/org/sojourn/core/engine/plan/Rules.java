package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.RandomDraw;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Trees;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.PlainNode;
import org.sojourn.core.resolve.Scope;

/** Compiles one strategy's formulas and notes the rule that each must keep. */
final class Rules {
    private final Scope scope;
    private final int strategy;
    private final List<Rule> all;
    private Rule.@Nullable Kind ofTrackers;

    Rules(Scope scope, int strategy, List<Rule> all) {
        this.scope = scope;
        this.strategy = strategy;
        this.all = all;
    }

    /** For what follows a node of a tree. */
    Rules below(PlainNode node) {
        return new Rules(scope.below(node), strategy, all);
    }

    Scope scope() {
        return scope;
    }

    Graph graph() {
        return scope.graph();
    }

    Project project() {
        return scope.resolved().project();
    }

    Problems problems() {
        return scope.resolved().problems();
    }

    Node keep(Rule.Kind kind, Node node, int state, Place place, Formula formula) {
        return keep(kind, node, state, place, List.of(formula), List.of());
    }

    Node keep(Rule.Kind kind, Node node, int state, Place place, List<Formula> formulas, List<Rule.Part> parts) {
        if (!node.isConstant() || !kind.holds(node.constant())) {
            all.add(new Rule(kind, node, scope, strategy, state, place, formulas, parts));
        }
        return node;
    }

    /** The node for people in a state. With a state_time_limit of 1, state_time is always 1 and the node no longer depends on it. */
    Node inState(int state, Node node, Place place) {
        if (node.variesWith(Varies.STAY) && project().type() == ModelType.PARTITIONED_SURVIVAL) {
            problems()
                    .error(
                            place,
                            "A partitioned survival model does not know how long anyone has been in a state, so it cannot use state_time or state_years.");
            return graph().broken();
        }
        return project().states().get(state).stateTimeLimit() == 1 ? graph().onEntry(node) : node;
    }

    /** Whether a formula, or a parameter behind it, calls the function with arguments that never change. */
    boolean callsWithFixed(Formula formula, String function) {
        return scope.resolved()
                .partsBehind(List.of(formula))
                .anyMatch(part -> part.calls(function) && !scope.termOf(part).variesWith(Varies.TIME));
    }

    /** Whether a formula, or a parameter behind it, reads the model's clock anywhere but in a call of these functions. */
    boolean readsTimeOutside(Formula formula, List<String> functions) {
        Set<Place> seen = new HashSet<>();
        return Trees.preorder(
                        scope.resolved().resolve(formula),
                        part -> part instanceof Resolved.Reference name && seen.add(name.declared())
                                ? scope.resolved().valueOf(part).stream().toList()
                                : functions.stream().anyMatch(part::calls) ? List.of() : part.children())
                .stream()
                .anyMatch(part -> part.is(Variable.YEARS, Variable.MODEL_TIME));
    }

    /** The rules that are noted while something is compiled. */
    List<Rule> notedDuring(Runnable compiling) {
        int before = all.size();
        compiling.run();
        return List.copyOf(all.subList(before, all.size()));
    }

    /** An individual model's node with its exact times held constant over each step. */
    Node stepped(Node node) {
        Node byModelClock = graph().substitute(node, Plan.exactYears(graph()), scope.yearsBefore(graph().modelTime()));
        return graph().substitute(byModelClock, Plan.exactStateYears(graph()), scope.yearsBefore(graph().stateTime()));
    }

    /** A state's value as its engine takes it. An individual model has no cycles to count, and integrates yearly flows. */
    Node asFlow(Node value) {
        boolean converts = project().type() == ModelType.INDIVIDUAL
                && project().settings().valuesPer() == Settings.ValuesPer.CYCLE
                && !value.is(0);
        return converts ? graph().divide(value, scope.cycleLength()) : value;
    }

    /** A node as someone sees it who has just entered a state. */
    Node onEntry(Node node) {
        return graph().substitute(graph().onEntry(node), Plan.exactStateYears(graph()), graph().constant(0));
    }

    /** For what belongs to no patient in particular. */
    Node impersonal(Node node, Place place) {
        Node shared = stepped(node);
        if (shared.variesWith(Varies.PATIENT)) {
            problems().error(place, "This is the same for all patients, so it cannot use a tracker.");
            return graph().broken();
        }
        return shared;
    }

    /** The charges for a map of outcomes to formulas; those of 0 are left out. */
    List<Charge> charges(
            Item.Source source,
            int index,
            Map<String, Formula> values,
            Place owner,
            String field,
            BiFunction<Node, Place, Node> view,
            int state) {
        List<Charge> charges = new ArrayList<>();
        values.forEach((name, formula) -> {
            Place place = owner.at(field, name);
            Node value = view.apply(scope.numberOrZero(formula, place), place);
            int outcome = Named.indexOf(project().outcomes(), name);
            if (outcome < 0) {
                problems().error(place, project().lacking(Place.Part.OUTCOME, name));
            } else if (!value.is(0)) {
                charges.add(new Charge(
                        new Item(source, index, outcome),
                        keep(
                                source == Item.Source.STATE ? Rule.Kind.STATE_VALUE : Rule.Kind.VALUE,
                                value,
                                state,
                                place,
                                formula)));
            }
        });
        return charges;
    }

    /** What a tracker must hold. Only where a project has times that may never come is infinity no mistake. */
    Rule.Kind ofTrackers() {
        if (ofTrackers == null) {
            boolean never = project().type().isSimulated()
                    && Formulas.of(project()).values().stream()
                            .flatMap(
                                    formula -> scope.resolved().resolve(formula).parts())
                            .anyMatch(part -> part.is(Variable.NEVER)
                                    || (part.calls("random")
                                            && RandomDraw.distributionOf(part).isEmpty()));
            ofTrackers = never ? Rule.Kind.OR_NEVER : Rule.Kind.FINITE;
        }
        return ofTrackers;
    }

    /** A tracker's first value, which may use those listed before it. */
    Node initial(int tracker, Node node, Place place) {
        List<Tracker> trackers = project().trackers();
        for (Tracker later : trackers.subList(tracker, trackers.size())) {
            if (node.uses(graph().variable(later.name(), Varies.PATIENT))) {
                problems()
                        .error(
                                place,
                                "An initial value can use only the trackers listed before it, and " + later.name()
                                        + " is not one of them.");
                return graph().broken();
            }
        }
        return graph().atStart(stepped(node));
    }
}
