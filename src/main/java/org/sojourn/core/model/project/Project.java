package org.sojourn.core.model.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.model.setup.Setups;

/**
 * Everything that a result depends on. It is a value: an edit makes a new one.
 *
 * @param tree each strategy's root node, by the strategy's name
 * @param subtrees the roots of the shared subtrees
 * @param extensions JSON that other programs keep in the file; blank if there is none
 */
public record Project(
        String title,
        String description,
        ModelType type,
        Settings settings,
        List<Strategy> strategies,
        List<Parameter> parameters,
        List<UserFunction> functions,
        List<DataTable> tables,
        List<Fit> fits,
        List<Outcome> outcomes,
        List<State> states,
        List<Transition> transitions,
        List<Tracker> trackers,
        Map<String, TreeNode> tree,
        List<TreeNode> subtrees,
        @Nullable Population population,
        PsaSetup psa,
        List<Scenario> scenarios,
        Setups setups,
        String extensions) {
    public Project {
        strategies = List.copyOf(strategies);
        parameters = List.copyOf(parameters);
        functions = List.copyOf(functions);
        tables = List.copyOf(tables);
        fits = List.copyOf(fits);
        outcomes = List.copyOf(outcomes);
        states = List.copyOf(states);
        transitions = List.copyOf(transitions);
        trackers = List.copyOf(trackers);
        tree = Edits.orderedCopy(tree);
        subtrees = List.copyOf(subtrees);
        scenarios = List.copyOf(scenarios);
    }

    public static Project empty(ModelType type) {
        return new Project(
                "",
                "",
                type,
                Settings.DEFAULT,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                null,
                PsaSetup.DEFAULT,
                List.of(),
                Setups.NONE,
                "");
    }

    /** The outcome that the ICER uses: the one the settings name, else the first with the role. */
    public Optional<Outcome> effectOutcome() {
        String chosen = settings.text(Setting.EFFECT);
        return chosen.isEmpty()
                ? outcomes.stream()
                        .filter(outcome -> outcome.role() == Outcome.Role.EFFECT)
                        .findFirst()
                : Named.find(outcomes, chosen);
    }

    /** Empty for a kind that has no names. */
    public List<? extends Named> named(Part part) {
        return switch (part) {
            case STRATEGY -> strategies;
            case PARAMETER -> parameters;
            case FUNCTION -> functions;
            case TABLE -> tables;
            case FIT -> fits;
            case OUTCOME -> outcomes;
            case STATE -> states;
            case TRACKER -> trackers;
            case SCENARIO -> scenarios;
            default -> List.<Named>of();
        };
    }

    /** Of the named thing at this position. */
    public Place placeOf(Part part, int index) {
        return Place.of(part, index, named(part).get(index));
    }

    /** What to say of a name that nothing of this kind has. */
    public String lacking(Part part, String name) {
        return Spelling.noSuch(part.key(), name, Named.names(named(part)));
    }

    public String strategyTitle(int index) {
        return strategies.get(index).title();
    }

    public boolean hasInflow() {
        return states.stream().anyMatch(state -> state.inflow().isPresent());
    }

    /** Whether a tree or an initial says where people start. */
    public boolean givesStart() {
        return !tree.isEmpty()
                || states.stream().anyMatch(state -> state.initial().isPresent());
    }

    public Project withTitle(String title) {
        return edited(draft -> draft.title = title);
    }

    public Project withDescription(String description) {
        return edited(draft -> draft.description = description);
    }

    public Project withType(ModelType type) {
        return edited(draft -> draft.type = type);
    }

    public Project withSettings(Settings settings) {
        return edited(draft -> draft.settings = settings);
    }

    public Project withStrategies(List<Strategy> strategies) {
        return edited(draft -> draft.strategies = strategies);
    }

    public Project withParameters(List<Parameter> parameters) {
        return edited(draft -> draft.parameters = parameters);
    }

    public Project withFunctions(List<UserFunction> functions) {
        return edited(draft -> draft.functions = functions);
    }

    public Project changeFunction(int index, UnaryOperator<UserFunction> change) {
        return withFunctions(Edits.changed(functions, index, change));
    }

    public Project withTables(List<DataTable> tables) {
        return edited(draft -> draft.tables = tables);
    }

    public Project withFits(List<Fit> fits) {
        return edited(draft -> draft.fits = fits);
    }

    public Project withOutcomes(List<Outcome> outcomes) {
        return edited(draft -> draft.outcomes = outcomes);
    }

    public Project withStates(List<State> states) {
        return edited(draft -> draft.states = states);
    }

    public Project withTransitions(List<Transition> transitions) {
        return edited(draft -> draft.transitions = transitions);
    }

    public Project withTrackers(List<Tracker> trackers) {
        return edited(draft -> draft.trackers = trackers);
    }

    public Project withTree(Map<String, TreeNode> tree) {
        return edited(draft -> draft.tree = tree);
    }

    public Project withSubtrees(List<TreeNode> subtrees) {
        return edited(draft -> draft.subtrees = subtrees);
    }

    public Project withPopulation(@Nullable Population population) {
        return edited(draft -> draft.population = population);
    }

    public Project withPsa(PsaSetup psa) {
        return edited(draft -> draft.psa = psa);
    }

    public Project withScenarios(List<Scenario> scenarios) {
        return edited(draft -> draft.scenarios = scenarios);
    }

    public Project withSetups(Setups setups) {
        return edited(draft -> draft.setups = setups);
    }

    public Project changeSetups(UnaryOperator<Setups> change) {
        return withSetups(change.apply(setups));
    }

    public Project withExtensions(String extensions) {
        return edited(draft -> draft.extensions = extensions);
    }

    public Project withSetting(Setting setting, String text) {
        return withSettings(settings.with(setting, text));
    }

    public Project changeStrategy(int index, UnaryOperator<Strategy> change) {
        return withStrategies(Edits.changed(strategies, index, change));
    }

    public Project changeParameter(int index, UnaryOperator<Parameter> change) {
        return withParameters(Edits.changed(parameters, index, change));
    }

    public Project changeTable(int index, UnaryOperator<DataTable> change) {
        return withTables(Edits.changed(tables, index, change));
    }

    public Project changeFit(int index, UnaryOperator<Fit> change) {
        return withFits(Edits.changed(fits, index, change));
    }

    public Project changeOutcome(int index, UnaryOperator<Outcome> change) {
        return withOutcomes(Edits.changed(outcomes, index, change));
    }

    public Project changeState(int index, UnaryOperator<State> change) {
        return withStates(Edits.changed(states, index, change));
    }

    public Project changeTransition(int index, UnaryOperator<Transition> change) {
        return withTransitions(Edits.changed(transitions, index, change));
    }

    private Project edited(Consumer<Draft> edit) {
        Draft draft = new Draft(this);
        edit.accept(draft);
        return draft.toProject();
    }

    private static final class Draft {
        String title;
        String description;
        ModelType type;
        Settings settings;
        List<Strategy> strategies;
        List<Parameter> parameters;
        List<UserFunction> functions;
        List<DataTable> tables;
        List<Fit> fits;
        List<Outcome> outcomes;
        List<State> states;
        List<Transition> transitions;
        List<Tracker> trackers;
        Map<String, TreeNode> tree;
        List<TreeNode> subtrees;

        @Nullable
        Population population;

        PsaSetup psa;
        List<Scenario> scenarios;
        Setups setups;
        String extensions;

        Draft(Project project) {
            title = project.title;
            description = project.description;
            type = project.type;
            settings = project.settings;
            strategies = project.strategies;
            parameters = project.parameters;
            functions = project.functions;
            tables = project.tables;
            fits = project.fits;
            outcomes = project.outcomes;
            states = project.states;
            transitions = project.transitions;
            trackers = project.trackers;
            tree = project.tree;
            subtrees = project.subtrees;
            population = project.population;
            psa = project.psa;
            scenarios = project.scenarios;
            setups = project.setups;
            extensions = project.extensions;
        }

        Project toProject() {
            return new Project(
                    title,
                    description,
                    type,
                    settings,
                    strategies,
                    parameters,
                    functions,
                    tables,
                    fits,
                    outcomes,
                    states,
                    transitions,
                    trackers,
                    tree,
                    subtrees,
                    population,
                    psa,
                    scenarios,
                    setups,
                    extensions);
        }
    }

    /** What the effect outcome's total is multiplied by to give a strategy's effect, of which more is always better. */
    public int effectSign() {
        return effectOutcome()
                        .filter(effect -> effect.better() == Outcome.Better.LOWER)
                        .isPresent()
                ? -1
                : 1;
    }

    /** Whether it is a cohort whose people are told apart by trackers. */
    public boolean remembers() {
        return type == ModelType.COHORT && trackers.stream().anyMatch(Tracker::hasLevels);
    }
}
