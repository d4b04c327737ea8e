package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.Scope;

/**
 * One strategy, compiled.
 *
 * @param discountRates yearly, by outcome and then for life years
 * @param trackers the initial value of each
 * @param assignments by transition, the new value of each tracker that it sets, by the tracker's position
 */
public record Arm(
        Scope scope,
        Start start,
        Moves moves,
        List<Charge> charges,
        List<Node> discountRates,
        List<Node> trackers,
        List<Map<Integer, Node>> assignments) {
    static Arm of(Rules rules, Layout layout, List<Integer> dead, int strategy) {
        Project project = rules.project();
        Scope scope = rules.scope();
        TableInputs.allParameters(project).forEach(parameter -> scope.parameter(parameter.name()));
        Start start = Start.of(rules);
        List<Charge> charges = new ArrayList<>(start.treeValues());
        if (strategy < project.strategies().size()) {
            Strategy own = project.strategies().get(strategy);
            charges.addAll(rules.charges(
                    Item.Source.START,
                    0,
                    own.startValues(),
                    Place.of(Place.Part.STRATEGY, strategy, own),
                    "start_values",
                    (node, place) -> rules.onEntry(node),
                    -1));
        }
        for (int i = 0; i < start.initial().size(); i++) {
            charges.addAll(ofState(rules, i, start));
            if (!dead.contains(i)) {
                charges.add(new Charge(
                        new Item(Item.Source.STATE, i, project.outcomes().size()), yearAlive(rules)));
            }
        }
        for (Layout.Edge edge : layout.edges()) {
            charges.addAll(rules.charges(
                    Item.Source.TRANSITION,
                    edge.index(),
                    edge.transition().values(),
                    edge.place(),
                    "values",
                    (node, place) -> rules.inState(edge.from(), node, place),
                    edge.from()));
        }
        return new Arm(
                scope,
                start,
                Moves.of(rules, layout),
                List.copyOf(charges),
                discountRates(rules),
                trackers(rules),
                assignments(rules, layout));
    }

    private static List<Charge> ofState(Rules rules, int index, Start start) {
        Project project = rules.project();
        State state = project.states().get(index);
        Place owner = Place.of(Place.Part.STATE, index, state);
        List<Charge> charges = rules.charges(
                Item.Source.STATE,
                index,
                state.values(),
                owner,
                "values",
                (node, place) -> rules.inState(index, rules.asFlow(rules.stepped(node)), place),
                index);
        Counting counting = project.settings().counting();
        for (Charge charge : charges) {
            if (charge.value().variesWith(Varies.STAY)
                    && start.startsIn(index)
                    && counting != Counting.START
                    && project.type() != ModelType.INDIVIDUAL) {
                rules.problems()
                        .trap(
                                Trap.ONE_OFF_AS_VALUE,
                                owner.at(
                                        "values",
                                        project.outcomes()
                                                .get(charge.item().outcome())
                                                .name()),
                                "This depends on state_time, and with " + counting.words() + " those who start in "
                                        + state.title() + " are "
                                        + (counting == Counting.END ? "never" : "only partly")
                                        + " counted at state_time 1. If it is a one-off, put it under the state's entry values.");
            }
        }
        charges.addAll(rules.charges(
                Item.Source.ENTRY,
                index,
                state.entryValues(),
                owner,
                "entry_values",
                (node, place) -> rules.onEntry(rules.inState(index, node, place)),
                -1));
        return charges;
    }

    /** The value of a state that adds up to the years spent in it. */
    private static Node yearAlive(Rules rules) {
        Project project = rules.project();
        return project.type() != ModelType.INDIVIDUAL && project.settings().valuesPer() == Settings.ValuesPer.CYCLE
                ? rules.scope().cycleLength()
                : rules.graph().constant(1);
    }

    private static List<Node> discountRates(Rules rules) {
        List<Node> rates = new ArrayList<>();
        Settings settings = rules.project().settings();
        Node costs = discountRate(rules, settings.discountCosts(), Place.of(Setting.DISCOUNT_COSTS));
        Node effects = discountRate(rules, settings.discountEffects(), Place.of(Setting.DISCOUNT_EFFECTS));
        for (Outcome outcome : rules.project().outcomes()) {
            if (outcome.discount().isPresent()) {
                rates.add(discountRate(
                        rules,
                        outcome.discount(),
                        Place.of(Place.Part.OUTCOME, rates.size(), outcome).at("discount")));
            } else {
                rates.add(
                        switch (outcome.role()) {
                            case COST -> costs;
                            case EFFECT -> effects;
                            case OTHER -> rules.graph().constant(0);
                        });
            }
        }
        rates.add(rules.project()
                .effectOutcome()
                .map(effect -> rates.get(rules.project().outcomes().indexOf(effect)))
                .orElse(effects));
        return rates;
    }

    private static Node discountRate(Rules rules, Formula formula, Place place) {
        Node rate = rules.impersonal(rules.scope().number(formula, place), place);
        if (rate.variesWith(Varies.STAY)) {
            rules.problems()
                    .error(
                            place,
                            "A discount rate follows the model's clock, so it cannot use state_time or state_years.");
            return rules.graph().broken();
        }
        if (rate.isConstant() && rate.constant() >= 1) {
            rules.problems()
                    .warning(
                            place,
                            "The discount rate is " + Numbers.brief(100 * rate.constant()) + "% a year. If you mean "
                                    + Numbers.brief(rate.constant()) + "%, write the percent sign.");
        }
        return rules.keep(Rule.Kind.DISCOUNT_RATE, rate, -1, place, formula);
    }

    private static List<Node> trackers(Rules rules) {
        List<Node> initial = new ArrayList<>();
        for (Tracker tracker : rules.project().trackers()) {
            Place place = Place.of(Place.Part.TRACKER, initial.size(), tracker).at("initial");
            initial.add(rules.keep(
                    rules.ofTrackers(),
                    rules.initial(initial.size(), Levels.initial(rules, tracker, place), place),
                    -1,
                    place,
                    tracker.initial()));
        }
        return initial;
    }

    private static List<Map<Integer, Node>> assignments(Rules rules, Layout layout) {
        List<Tracker> trackers = rules.project().trackers();
        List<Map<Integer, Node>> assignments = Stream.<Map<Integer, Node>>generate(TreeMap::new)
                .limit(rules.project().transitions().size())
                .toList();
        for (Layout.Edge edge : layout.edges()) {
            edge.transition().set().forEach((name, formula) -> {
                Place place = edge.place().at("set", name);
                int tracker = Named.indexOf(trackers, name);
                Node value = rules.inState(edge.from(), Levels.assigned(rules, name, formula, place), place);
                if (tracker < 0) {
                    rules.problems().error(place, Spelling.noSuch("tracker", name, Named.names(trackers)));
                } else {
                    assignments
                            .get(edge.index())
                            .put(tracker, rules.keep(rules.ofTrackers(), value, edge.from(), place, formula));
                }
            });
        }
        return assignments;
    }
}
