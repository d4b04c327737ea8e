package org.sojourn.ui.pages.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** A grid with a column for each outcome, and a row for each thing that can add to them. */
public final class ValueRows implements SheetModel {
    /** @param values the place of its map of values; empty for a heading */
    private record Row(String title, Optional<Place> values) {}

    private final Workspace workspace;
    private final boolean oneOff;
    private @Nullable Project listed;
    private List<Row> rows = List.of();

    private ValueRows(Workspace workspace, boolean oneOff) {
        this.workspace = workspace;
        this.oneOff = oneOff;
    }

    /** For time spent in each state; in a decision tree, for passing each node. */
    public static ValueRows running(Workspace workspace) {
        return new ValueRows(workspace, false);
    }

    public static ValueRows oneOff(Workspace workspace) {
        return new ValueRows(workspace, true);
    }

    /** What the figures mean, in a line. */
    String explanation() {
        Project project = workspace.project();
        if (oneOff) {
            return "Counted once for each person, whatever the cycle length or the counting method. A blank cell is 0.";
        }
        if (!project.type().hasStates()) {
            return "Counted once for each person who passes the node. A blank cell is 0.";
        }
        return (project.settings().valuesPer() == Settings.ValuesPer.YEAR
                        ? "Amounts a year, for one person in the state: a yearly cost, say, or a utility."
                        : "Amounts a cycle, for one person in the state, as Settings has it.")
                + " A blank cell is 0.\nA semicolon stands between the strategies, as in 0; 500, and → between the first cycle and the last.";
    }

    /** The place of a cell's formula; for the first column, that of the first outcome. */
    Optional<Place> placeAt(int row, int column) {
        List<Outcome> outcomes = workspace.project().outcomes();
        int outcome = Math.max(0, column - 1);
        return row < rows().size() && outcome < outcomes.size()
                ? rows().get(row)
                        .values()
                        .map(map -> map.at(map.field(), outcomes.get(outcome).name()))
                : Optional.empty();
    }

    @Override
    public int rowCount() {
        return rows().size();
    }

    @Override
    public List<SheetColumn> columns() {
        String first = oneOff ? "When" : workspace.project().type().hasStates() ? "State" : "Node";
        return Stream.concat(
                        Stream.of(SheetColumn.of(first, 140).stretching(0.5)),
                        workspace.project().outcomes().stream()
                                .map(outcome -> SheetColumn.of(Display.unit(outcome), 120)
                                        .stretching(1)
                                        .overNumbers()))
                .toList();
    }

    @Override
    public Cell cell(int row, int column) {
        Row line = rows().get(row);
        if (column == 0) {
            return line.values().isEmpty() ? Cell.heading(line.title()) : Cell.fixed(line.title());
        }
        return placeAt(row, column)
                .map(place -> Cell.formula(workspace.project(), place))
                .orElse(Cell.EMPTY);
    }

    private List<Row> rows() {
        Project project = workspace.project();
        if (!project.equals(listed)) {
            rows = oneOff
                    ? oneOffRows(project)
                    : project.type().hasStates() ? named(Part.STATE, project.states(), "values") : nodes(project, "");
        }
        listed = project;
        return rows;
    }

    private static List<Row> oneOffRows(Project project) {
        List<Row> all = new ArrayList<>();
        section(all, "At the start, under each strategy", named(Part.STRATEGY, project.strategies(), "start_values"));
        if (project.type().hasStates()) {
            all.addAll(nodes(project, "In the tree of "));
            List<Row> entries = named(Part.STATE, project.states(), "entry_values");
            // A partitioned survival model knows no arrivals but those in its first and last states.
            section(
                    all,
                    "On entering a state",
                    IntStream.range(0, entries.size())
                            .filter(i -> project.type().hasTransitions()
                                    || i == 0
                                    || i == entries.size() - 1
                                    || !project.states().get(i).entryValues().isEmpty())
                            .mapToObj(entries::get)
                            .toList());
        }
        if (project.type().hasTransitions()) {
            section(
                    all,
                    "On a move",
                    IntStream.range(0, project.transitions().size())
                            .mapToObj(i -> {
                                Transition move = project.transitions().get(i);
                                Place place = Place.of(i, move);
                                return new Row(
                                        PlaceText.thing(project, place)
                                                + (move.step() > 1 ? " (step " + move.step() + ")" : ""),
                                        Optional.of(place.at("values")));
                            })
                            .toList());
        }
        return all;
    }

    private static void section(List<Row> all, String heading, List<Row> members) {
        if (!members.isEmpty()) {
            all.add(new Row(heading, Optional.empty()));
            all.addAll(members);
        }
    }

    private static List<Row> named(Part part, List<? extends Named> things, String field) {
        return IntStream.range(0, things.size())
                .mapToObj(i -> new Row(
                        things.get(i).title(),
                        Optional.of(Place.of(part, i, things.get(i)).at(field))))
                .toList();
    }

    private static List<Row> nodes(Project project, String lead) {
        List<Row> all = new ArrayList<>();
        AtomicInteger number = new AtomicInteger();
        project.tree().forEach((strategy, root) -> {
            all.add(new Row(
                    lead
                            + Named.find(project.strategies(), strategy)
                                    .map(Named::title)
                                    .orElse(strategy),
                    Optional.empty()));
            addNodes(all, root, strategy, 0, number);
        });
        for (TreeNode root : project.subtrees()) {
            all.add(new Row("Shared subtree " + root.title(), Optional.empty()));
            addNodes(all, root, Nodes.SHARED, 0, number);
        }
        return all;
    }

    private static void addNodes(List<Row> all, TreeNode node, String parent, int depth, AtomicInteger number) {
        String path = parent + " / " + node.name();
        all.add(new Row(
                depth == 0 ? "Everyone" : "    ".repeat(depth) + node.title(),
                Optional.of(new Place(Part.TREE, number.getAndIncrement(), path, "values"))));
        node.children().forEach(child -> addNodes(all, child, path, depth + 1, number));
    }
}
