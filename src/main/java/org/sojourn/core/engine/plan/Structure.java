package org.sojourn.core.engine.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.About;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.DeadStates;

/** The checks that need no formula to be worked out: names, and which parts go with which type of model. */
final class Structure {
    private final Project project;
    private final Layout layout;
    private final Problems problems;

    private Structure(Project project, Layout layout, Problems problems) {
        this.project = project;
        this.layout = layout;
        this.problems = problems;
    }

    static void check(Project project, Layout layout, Problems problems) {
        Structure structure = new Structure(project, layout, problems);
        structure.checkNames(Place.Part.STRATEGY, project.strategies());
        structure.checkNames(Place.Part.OUTCOME, project.outcomes());
        structure.checkNames(Place.Part.STATE, project.states());
        structure.checkNames(Place.Part.SCENARIO, project.scenarios());
        structure.checkEssentials();
        structure.checkSettings();
        structure.checkStates();
        structure.checkTransitions();
        structure.checkTables();
        Levels.check(project, problems);
    }

    private void checkNames(Place.Part part, List<? extends Named> items) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < items.size(); i++) {
            Place place = Place.of(part, i, items.get(i)).at("name");
            if (place.name().isEmpty()) {
                problems.error(place, "The " + part.key() + " at position " + (i + 1) + " needs a name.");
            } else if (!seen.add(place.name())) {
                problems.error(
                        place, "Another " + part.key() + " is named " + place.name() + " too. Rename one of them.");
            }
        }
    }

    private void checkEssentials() {
        if (project.strategies().isEmpty()) {
            problems.error(Place.of(Place.Part.STRATEGY), "The model has no strategies. Add at least one.");
        }
        if (project.type().hasStates() && project.states().isEmpty()) {
            problems.error(Place.of(Place.Part.STATE), "The model has no states. Add at least one.");
        }
        String effect = project.settings().text(Setting.EFFECT);
        if (project.effectOutcome().isEmpty() && !effect.isEmpty()) {
            problems.error(Place.of(Setting.EFFECT), project.lacking(Place.Part.OUTCOME, effect));
        }
        boolean hasCost = project.outcomes().stream().anyMatch(outcome -> outcome.role() == Outcome.Role.COST);
        if (!hasCost && project.effectOutcome().isEmpty() && effect.isEmpty()) {
            problems.error(
                    Place.of(Place.Part.OUTCOME),
                    "None of the outcomes has the role effect or cost, so there is nothing to compare. Add one, such as QALYs.");
        } else if (!hasCost) {
            problems.warning(
                    Place.of(Place.Part.OUTCOME), "None of the outcomes has the role cost, so every strategy costs 0.");
        }
        if (!project.type().hasTransitions() && !project.transitions().isEmpty()) {
            problems.error(
                    Place.of(0, project.transitions().get(0)),
                    "A model of the type " + project.type().key()
                            + " has no transitions. Remove them, or change the type.");
        }
        if (!project.type().hasStates() && !project.states().isEmpty()) {
            problems.warning(
                    Place.of(Place.Part.STATE),
                    "A model of the type tree does not use its states. To lead into them, make it a cohort model.");
        }
    }

    private void checkSettings() {
        Settings settings = project.settings();
        if (settings.wtp() < 0) {
            problems.error(
                    Place.of(Setting.WTP),
                    "The willingness to pay is " + Numbers.brief(settings.wtp()) + ", but cannot be negative.");
        }
        if (!settings.currency().isEmpty() && !settings.currency().matches("[A-Z]{3}")) {
            problems.warning(
                    Place.of(Setting.CURRENCY),
                    settings.currency() + " is no currency code. Write three capitals, such as GBP, EUR or USD.");
        }
    }

    private void checkStates() {
        boolean partitioned = project.type() == ModelType.PARTITIONED_SURVIVAL;
        int last = project.states().size() - 1;
        for (int i = 0; i <= last && project.type().hasStates(); i++) {
            State state = project.states().get(i);
            Place place = Place.of(Place.Part.STATE, i, state);
            if (state.dead() && !DeadStates.hasNoWayOut(project, i)) {
                problems.warning(
                        place.at("dead"),
                        state.title() + " is marked as dead, but people can leave it. Time in it adds no life years.");
            }
            if (!state.dead() && DeadStates.isCalledDead(state) && DeadStates.anyMarked(project)) {
                problems.warning(
                        place.at("dead"),
                        "Another state is marked as dead, and " + state.title()
                                + " is not, so time in it counts as life years. Mark it too.");
            }
            if (state.stateTimeLimit() < 0) {
                problems.error(
                        place.at("state_time_limit"),
                        "The limit is " + state.stateTimeLimit() + ", but state_time counts from 1.");
            }
            if (state.curve().isPresent() && (!partitioned || i == last)) {
                problems.error(
                        place.at("curve"),
                        partitioned
                                ? "The last state holds all who are past the others, so it has no curve. Remove it."
                                : "Only the states of a partitioned survival model have curves. Remove it, or change the type.");
            }
            if (state.inflow().isPresent() && (partitioned || project.type() == ModelType.INDIVIDUAL)) {
                problems.error(
                        place.at("inflow"),
                        "A model of the type " + project.type().key() + " cannot have an inflow. Remove it.");
            }
            if (partitioned
                    && i > 0
                    && state.initial().isPresent()
                    && !Syntax.of(state.initial()).isZero()) {
                problems.error(
                        place.at("initial"),
                        "In a partitioned survival model everyone starts in the first state. Remove this initial.");
            }
            if (partitioned && i > 0 && i < last && !state.entryValues().isEmpty()) {
                problems.error(
                        place.at("entry_values"),
                        "The curves do not say how many enter this state, so only the first and last states can have entry_values. Remove them.");
            }
            if (state.initial().isPresent() && !project.tree().isEmpty()) {
                problems.warning(place.at("initial"), "The tree says where people start, so this initial is not used.");
            }
        }
    }

    private void checkTables() {
        for (int i = 0; i < project.tables().size(); i++) {
            DataTable table = project.tables().get(i);
            Set<String> seen = new HashSet<>();
            for (String column : table.columnNames()) {
                if (!seen.add(column)) {
                    problems.warning(
                            Place.of(Place.Part.TABLE, i, table).at("columns"),
                            "Two columns are named " + column
                                    + ", and only the first can be read. Rename one of them.");
                }
            }
        }
    }

    private void checkTransitions() {
        Map<Integer, Transition.Kind> kindOfState = new HashMap<>();
        Set<Transition> seen = new HashSet<>();
        boolean individual = project.type() == ModelType.INDIVIDUAL;
        boolean rates = layout.usesRates();
        for (Layout.Edge edge : layout.edges()) {
            Transition transition = edge.transition();
            Transition.Kind kind = transition.kind();
            Transition.Kind first = kindOfState.computeIfAbsent(edge.from(), state -> kind);
            if (individual != kind.isTimed()) {
                problems.error(
                        edge.formulaPlace(),
                        individual
                                ? "In an individual model a transition has a time: a curve such as exponential(0.1)."
                                : "Only an individual model's transitions have a time. Give a probability, such as compute_surv(curve, state_time).");
            } else if (rates && !individual && kind != Transition.Kind.RATE) {
                problems.error(
                        edge.formulaPlace(),
                        "Other transitions have a rate, so all must. Convert with prob_to_rate(), or convert the rates with rate_to_prob().");
            } else if (!rates && !individual && kind != first) {
                problems.error(
                        edge.formulaPlace(),
                        "The transitions out of " + transition.from() + " mix " + first.key() + " and " + kind.key()
                                + ". Use one of them for all.");
            }
            if (kind == Transition.Kind.LOG_ODDS && edge.isStay()) {
                problems.error(
                        edge.formulaPlace(),
                        "Log-odds are against staying, so staying has none. Remove this transition.");
            }
            if (transition.withinStay() && !(individual && edge.isStay())) {
                problems.error(
                        edge.place().at("stay"),
                        individual
                                ? "An event within the stay leads from a state to itself, but this one leads to "
                                        + transition.to() + "."
                                : "Only an individual model has events within a stay. In cycles, a transition from a state to itself is staying already.");
            }
            if (transition.step() < 1) {
                problems.error(
                        edge.place().at("step"), "The step is " + transition.step() + ", but steps count from 1.");
            } else if (transition.step() != 1 && (rates || individual)) {
                problems.error(
                        edge.place().at("step"),
                        "A model that runs on " + (individual ? "times" : "rates")
                                + " cannot use step: all its transitions compete at once.");
            }
            for (Tracker tracker : project.trackers()) {
                if (transition.set().containsKey(tracker.name())
                        && !tracker.hasLevels()
                        && !project.type().isSimulated()) {
                    problems.error(
                            edge.place().at("set"),
                            "A cohort cannot set trackers that have no levels. Give " + tracker.name()
                                    + " levels, make the model a microsimulation, or remove this.");
                }
            }
            About label = About.NONE.withLabel(transition.about().label());
            if (!seen.add(transition.withBend(0).withAbout(label)) && !individual) {
                problems.warning(
                        edge.place(),
                        "Another transition between the same states has the same formula and values. Both are used; remove one if it is a copy, or give them different labels.");
            }
        }
    }
}
