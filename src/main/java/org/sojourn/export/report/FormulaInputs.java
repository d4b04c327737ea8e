package org.sojourn.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.LevelList;

/** The formulas of the tree, the states, the transitions and the trackers, so that a reader could rebuild the model. */
final class FormulaInputs {
    private static final String SOURCE = "Source and notes";
    private static final String FIRST = "In the first cycle";

    /** A node of the tree, after the nodes on the path to it. A root has its strategy as a band. */
    private record Step(TreeNode node, String path, Optional<String> band) {}

    /** Where a model has values of its outcomes, and how they are counted. */
    private record Source(String where, String counted, Map<String, Formula> values) {}

    /** An outcome's value at a source. Its first has the outcome as a band. */
    private record Value(Source source, Formula formula, Optional<String> band) {}

    private final Project project;

    private FormulaInputs(Project project) {
        this.project = project;
    }

    static void write(Draft draft) {
        FormulaInputs formulas = new FormulaInputs(draft.project());
        draft.subheading("The model's formulas");
        draft.table(formulas.tree());
        Grid states = formulas.states();
        if (draft.project().type().hasStates() && states.columns().size() > 1) {
            draft.table(states);
        }
        Grid transitions = formulas.transitions();
        draft.table(transitions);
        if (draft.project().type().hasTransitions()) {
            draft.note("Whoever takes no transition stays where they are."
                    + (transitions.columns().stream()
                                    .anyMatch(column -> column.header().equals(FIRST))
                            ? " A formula's value in the first cycle is given where it is the same for everyone, other than for C."
                            : ""));
        }
        draft.table(formulas.trackers());
        draft.table(formulas.functions());
        draft.table(formulas.values());
        draft.note(formulas.glossary());
    }

    private Grid tree() {
        List<Step> steps = new ArrayList<>();
        for (Strategy strategy : project.strategies()) {
            TreeNode root = project.tree().get(strategy.name());
            if (root != null) {
                addSteps(steps, new Step(root, "", Optional.of(strategy.title())));
            }
        }
        project.subtrees()
                .forEach(root -> addSteps(steps, new Step(root, "", Optional.of("Shared subtree: " + root.title()))));
        return Grid.of("The decision tree", steps)
                .text(
                        "Path",
                        step -> Entry.of(
                                step.node().title().isBlank()
                                        ? "Start"
                                        : step.node().title(),
                                step.path().isEmpty() ? "" : "after " + step.path()))
                .formula("Probability", step -> Entry.of(step.node().probability()))
                .formula(
                        "Values", step -> Entry.of(Words.assignments(step.node().values())))
                .text(
                        "Then the subtree",
                        step -> Entry.of(
                                Titles.of(project.subtrees(), step.node().use())))
                .formula(
                        "In which",
                        step -> Entry.of(Words.assignments(step.node().with())))
                .text(
                        "Then starts in",
                        step -> Entry.of(Titles.of(project.states(), step.node().enter())))
                .text(SOURCE, step -> Words.source(step.node().about()))
                .build(Step::band);
    }

    private static void addSteps(List<Step> steps, Step step) {
        steps.add(step);
        String path = Words.joined(" → ", step.path(), step.node().title());
        step.node().children().forEach(child -> addSteps(steps, new Step(child, path, Optional.empty())));
    }

    private Grid states() {
        boolean oneStarts = !project.givesStart();
        Function<State, Formula> unwritten =
                state -> Formula.of(oneStarts && state.equals(project.states().get(0)) ? 1 : 0);
        return Grid.of("States", project.states())
                .text("State", Words::named)
                .formula(
                        "People at the start",
                        state -> Entry.of(
                                project.tree().isEmpty()
                                        ? state.initial().orElse(unwritten.apply(state))
                                        : state.initial()))
                .formula("Joining in each cycle", state -> Entry.of(state.inflow()))
                .formula("Time until past it", state -> Entry.of(state.curve()))
                .text(
                        "Time in state counts up to",
                        state -> Entry.of(
                                state.stateTimeLimit() == 0 ? "" : Numbers.count(state.stateTimeLimit(), "cycle")))
                .text(SOURCE, state -> Words.source(state.about()))
                .build();
    }

    private Grid transitions() {
        List<String> kinds = project.transitions().stream()
                .map(FormulaInputs::kind)
                .distinct()
                .toList();
        FirstCycle first = new FirstCycle(project);
        boolean stepped = project.transitions().stream().anyMatch(move -> move.step() > 1);
        String caption = stepped ? "Transitions, which happen step by step within a cycle" : "Transitions";
        return Grid.of(caption, project.transitions())
                .text("Transition", move -> Entry.of(arrow(move), move.about().label()))
                .text("Step", move -> Entry.of(stepped ? Integer.toString(move.step()) : ""))
                .formula(
                        kinds.size() == 1 ? kinds.get(0) : "Formula",
                        move -> Entry.of(move.formula().text(), kinds.size() == 1 ? "" : kind(move)))
                .text(FIRST, move -> Entry.of(first.of(move)))
                .formula("Sets", move -> Entry.of(Words.assignments(move.set())))
                .text(SOURCE, move -> Words.source(move.about()))
                .build();
    }

    private static String kind(Transition move) {
        String kind =
                switch (move.kind()) {
                    case PROBABILITY -> "Probability in a cycle";
                    case LOG_ODDS -> "Log-odds against staying";
                    case RATE -> "Yearly rate";
                    case TIME ->
                        move.clock() == Transition.Clock.FORWARD
                                ? "Time from the start of the model"
                                : move.withinStay()
                                        ? "Time from entry or its last occurrence"
                                        : "Time from entering the state";
                    case AT -> "Scheduled time, in years from the start";
                };
        return kind + (move.withinStay() ? ", within the stay" : "");
    }

    private Grid trackers() {
        return Grid.of("Trackers, which each patient carries", project.trackers())
                .text("Tracker", Words::named)
                .formula("At the start", tracker -> Entry.of(tracker.initial().orElse(Formula.of(0))))
                .text("Levels", tracker -> Entry.of(LevelList.written(tracker.levels())))
                .text(SOURCE, tracker -> Words.source(tracker.about()))
                .build();
    }

    private Grid functions() {
        return Grid.of("Functions, which the formulas call", project.functions())
                .text(
                        "Function",
                        function -> Entry.of(function.usage(), function.about().label()))
                .formula("Value", function -> Entry.of(function.value()))
                .text(SOURCE, function -> Words.source(function.about()))
                .build();
    }

    private Grid values() {
        List<Source> sources = new ArrayList<>();
        project.strategies()
                .forEach(one -> sources.add(new Source(one.title(), "Once, at the start", one.startValues())));
        String staying = "For each " + project.settings().valuesPer().key() + " there";
        for (State state : project.states()) {
            sources.add(new Source(state.title(), staying, state.values()));
            sources.add(new Source(state.title(), "Once, on entry", state.entryValues()));
        }
        project.transitions().forEach(move -> sources.add(new Source(arrow(move), "Once, on moving", move.values())));
        List<Value> values = new ArrayList<>();
        for (Outcome outcome : project.outcomes()) {
            Optional<String> band = Optional.of(Display.unit(outcome));
            for (Source source : sources) {
                Formula formula = source.values().getOrDefault(outcome.name(), Formula.NONE);
                if (formula.isPresent()) {
                    values.add(new Value(source, formula, band));
                    band = Optional.empty();
                }
            }
        }
        return Grid.of(
                        (project.effectOutcome().isPresent() ? "Costs and effects" : "Costs")
                                + "; any that is not listed is 0",
                        values)
                .text("Where", value -> Entry.of(value.source().where()))
                .text("Counted", value -> Entry.of(value.source().counted()))
                .formula("Value", value -> Entry.of(value.formula()))
                .build(Value::band);
    }

    /** Explains the words of the formula language that this model uses and a reader could not guess. */
    private String glossary() {
        String all = Formulas.of(project.withSetups(Setups.NONE)).values().stream()
                .map(Formula::text)
                .collect(Collectors.joining("\n"));
        return Stream.of(
                        "C is 1 less the others of its kind.",
                        "model_time is the number of the cycle, from 1.",
                        "state_time is the number of the cycle within the present stay, from 1.",
                        "sum_over adds a formula over a table's rows, where a column's name means the row's cell.",
                        "product_over multiplies a formula over a table's rows, where a column's name means the row's cell.",
                        "by_strategy gives each strategy its own value.")
                .filter(line -> Pattern.compile("\\b" + line.substring(0, line.indexOf(' ')) + "\\b")
                        .matcher(all)
                        .find())
                .collect(Collectors.joining(" "));
    }

    private String arrow(Transition move) {
        return Titles.arrow(project, move);
    }
}
