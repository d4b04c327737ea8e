package org.sojourn.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

/** The formulas of the tree, the states, the transitions and the trackers, so that a reader could rebuild the model. */
final class FormulaInputs {
    private static final String SOURCE = "Source and notes";
    private static final String FIRST = "In the first cycle";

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
        draft.table(formulas.values());
        draft.note(formulas.glossary());
    }

    private Grid tree() {
        Grid.Builder table = Grid.titled("The decision tree")
                .text("Path")
                .formula("Probability")
                .formula("Values")
                .text("Then starts in")
                .text(SOURCE);
        for (Strategy strategy : project.strategies()) {
            TreeNode root = project.tree().get(strategy.name());
            if (root != null) {
                addNode(table.band(strategy.title()), root, "");
            }
        }
        return table.build();
    }

    private void addNode(Grid.Builder table, TreeNode node, String path) {
        table.row(
                Entry.of(node.title().isBlank() ? "Start" : node.title(), path.isEmpty() ? "" : "after " + path),
                Entry.of(node.probability()),
                Entry.of(Words.assignments(node.values())),
                Entry.of(state(node.enter())),
                Words.source(node.about()));
        node.children().forEach(child -> addNode(table, child, Words.joined(" → ", path, node.title())));
    }

    private Grid states() {
        Grid.Builder table = Grid.titled("States")
                .text("State")
                .formula("People at the start")
                .formula("Joining in each cycle")
                .formula("Time until past it")
                .text("Time in state counts up to")
                .text(SOURCE);
        boolean oneStarts = !project.givesStart();
        for (State state : project.states()) {
            table.row(
                    Words.named(state),
                    Entry.of(
                            project.tree().isEmpty()
                                    ? state.initial()
                                            .orElse(Formula.of(
                                                    oneStarts
                                                                    && state.equals(project.states()
                                                                            .get(0))
                                                            ? 1
                                                            : 0))
                                    : state.initial()),
                    Entry.of(state.inflow()),
                    Entry.of(state.curve()),
                    Entry.of(state.stateTimeLimit() == 0 ? "" : Numbers.count(state.stateTimeLimit(), "cycle")),
                    Words.source(state.about()));
        }
        return table.build();
    }

    private Grid transitions() {
        List<String> kinds = project.transitions().stream()
                .map(FormulaInputs::kind)
                .distinct()
                .toList();
        FirstCycle first = new FirstCycle(project);
        boolean stepped = project.transitions().stream().anyMatch(move -> move.step() > 1);
        Grid.Builder table = Grid.titled(
                        stepped ? "Transitions, which happen step by step within a cycle" : "Transitions")
                .text("Transition")
                .text("Step")
                .formula(kinds.size() == 1 ? kinds.get(0) : "Formula")
                .text(FIRST)
                .formula("Sets")
                .text(SOURCE);
        for (Transition move : project.transitions()) {
            table.row(
                    Entry.of(arrow(move), move.about().label()),
                    Entry.of(stepped ? Integer.toString(move.step()) : ""),
                    Entry.of(move.formula().text(), kinds.size() == 1 ? "" : kind(move)),
                    Entry.of(first.of(move)),
                    Entry.of(Words.assignments(move.set())),
                    Words.source(move.about()));
        }
        return table.build();
    }

    private static String kind(Transition move) {
        return switch (move.kind()) {
            case PROBABILITY -> "Probability in a cycle";
            case LOG_ODDS -> "Log-odds against staying";
            case RATE -> "Yearly rate";
            case TIME ->
                move.clock() == Transition.Clock.RESET
                        ? "Time from entering the state"
                        : "Time from the start of the model";
        };
    }

    private Grid trackers() {
        Grid.Builder table = Grid.titled("Trackers, which each patient carries")
                .text("Tracker")
                .formula("At the start")
                .text(SOURCE);
        project.trackers()
                .forEach(tracker -> table.row(
                        Words.named(tracker),
                        Entry.of(tracker.initial().orElse(Formula.of(0))),
                        Words.source(tracker.about())));
        return table.build();
    }

    private Grid values() {
        Grid.Builder table = Grid.titled("Costs and effects; any that is not listed is 0")
                .text("Where")
                .text("Counted")
                .formula("Value");
        for (Outcome outcome : project.outcomes()) {
            List<List<Entry>> rows = new ArrayList<>();
            project.strategies()
                    .forEach(strategy -> addValue(
                            rows,
                            strategy.title(),
                            "Once, at the start",
                            strategy.startValues().get(outcome.name())));
            for (State state : project.states()) {
                addValue(
                        rows,
                        state.title(),
                        "For each " + project.settings().valuesPer().key() + " there",
                        state.values().get(outcome.name()));
                addValue(
                        rows,
                        state.title(),
                        "Once, on entry",
                        state.entryValues().get(outcome.name()));
            }
            project.transitions()
                    .forEach(move -> addValue(
                            rows, arrow(move), "Once, on moving", move.values().get(outcome.name())));
            if (!rows.isEmpty()) {
                table.band(Display.unit(outcome));
                rows.forEach(table::row);
            }
        }
        return table.build();
    }

    private static void addValue(List<List<Entry>> rows, String where, String counted, @Nullable Formula value) {
        if (value != null && value.isPresent()) {
            rows.add(List.of(Entry.of(where), Entry.of(counted), Entry.of(value)));
        }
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
                        "by_strategy gives each strategy its own value.")
                .filter(line -> Pattern.compile("\\b" + line.substring(0, line.indexOf(' ')) + "\\b")
                        .matcher(all)
                        .find())
                .collect(Collectors.joining(" "));
    }

    private String arrow(Transition move) {
        return Titles.arrow(project, move);
    }

    private String state(String name) {
        return Titles.of(project.states(), name);
    }
}
