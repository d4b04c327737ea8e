package org.sojourn.ui.pages.parameters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** The parameters as a sheet: under their groups' headings, narrowed by a search, with a blank row at the end for a new one. */
public final class ParameterRows implements SheetModel {
    static final int NAME = 0;
    static final int VALUE = 2;

    private static final List<String> FIELDS =
            List.of("name", "label", "value", "low", "high", "distribution", "unit", "group", "source");
    private static final List<SheetColumn> COLUMNS = List.of(
            SheetColumn.of("Name", 100).stretching(1).keptInView(),
            SheetColumn.of("Label", 90).stretching(4).keptInView(),
            SheetColumn.of("Value", 80).stretching(3).overNumbers().keptInView(),
            SheetColumn.of("Low", 60).stretching(1).overNumbers().keptInView(),
            SheetColumn.of("High", 60).stretching(1).overNumbers().keptInView(),
            SheetColumn.of("Distribution", 150).stretching(3).keptInView(),
            SheetColumn.of("Unit", 60),
            SheetColumn.of("Group", 80),
            SheetColumn.of("Source", 80).stretching(1));
    private static final int MOST_PASTED = 20_000;

    /** A heading, with an index of -1, or a parameter. */
    private record Row(String heading, int index) {}

    private final Workspace workspace;
    private String search = "";
    private @Nullable Project listed;
    private List<Row> rows = List.of();

    public ParameterRows(Workspace workspace) {
        this.workspace = workspace;
    }

    public void search(String words) {
        search = words.strip().toLowerCase(Locale.ROOT);
        listed = null;
    }

    /** The position in the project of a row's parameter; -1 for a heading or the blank row. */
    public int parameterAt(int row) {
        return row < rows().size() ? rows().get(row).index() : -1;
    }

    /** -1 if the search hides it. */
    public int rowOf(int parameter) {
        return rows().indexOf(new Row("", parameter));
    }

    /** A heading that is selected alone stands for its group. */
    List<Integer> parametersIn(Selection block) {
        boolean group = block.height() == 1 && block.top() < rows().size() && parameterAt(block.top()) < 0;
        IntStream indexes = group
                ? IntStream.range(block.top() + 1, rows().size())
                        .map(this::parameterAt)
                        .takeWhile(index -> index >= 0)
                : block.rows().map(this::parameterAt).filter(index -> index >= 0);
        return indexes.boxed().toList();
    }

    static int columnOf(String field) {
        return Math.max(0, FIELDS.indexOf(field));
    }

    @Override
    public int rowCount() {
        return rows().size() + (search.isEmpty() ? 1 : 0);
    }

    @Override
    public IntSupplier follow(int row) {
        int parameter = row < rows().size()
                ? parameterAt(row)
                : workspace.project().parameters().size();
        return () -> rowOf(parameter);
    }

    @Override
    public int rowLimit() {
        return rows().size() + (search.isEmpty() ? MOST_PASTED : 0);
    }

    @Override
    public List<SheetColumn> columns() {
        return COLUMNS;
    }

    @Override
    public Cell cell(int row, int column) {
        if (row >= rows().size()) {
            // Only its kind matters: write() makes the parameter first.
            Cell.Writer unused = (project, typed) -> Checked.of(project);
            return column >= VALUE && column <= columnOf("distribution")
                    ? Cell.formula(Place.of(Part.PARAMETER).at(FIELDS.get(column)), Formula.NONE, unused)
                    : Cell.text("", unused).withAside(column == NAME ? "New parameter…" : "");
        }
        int index = parameterAt(row);
        return index >= 0
                ? cellOf(workspace.project(), index, column)
                : column == 0 ? Cell.heading(rows().get(row).heading()) : Cell.EMPTY;
    }

    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {
        Map<Integer, Integer> made = new HashMap<>();
        Project changed = project;
        for (Entry entry : entries) {
            int index = made.getOrDefault(entry.row(), parameterAt(entry.row()));
            if (index < 0 && entry.text().isEmpty()) {
                continue;
            }
            if (index < 0) {
                String name = entry.column() == NAME ? entry.text() : FreeNames.forValue(changed, "parameter");
                Optional<String> objection = Rename.objection(changed, Part.PARAMETER, name);
                if (objection.isPresent()) {
                    return Checked.error(Place.of(Part.PARAMETER), objection.get());
                }
                index = changed.parameters().size();
                made.put(entry.row(), index);
                changed = Parameters.added(changed, Parameter.of(name, Formula.NONE));
            }
            Checked<Project> next = Objects.requireNonNull(
                            cellOf(changed, index, entry.column()).writer())
                    .write(changed, entry.text());
            if (next.failed()) {
                return next;
            }
            changed = next.orElseThrow();
        }
        return Checked.of(changed);
    }

    private static Cell cellOf(Project project, int index, int column) {
        Parameter parameter = project.parameters().get(index);
        Place place = Place.of(Part.PARAMETER, index, parameter);
        String field = FIELDS.get(column);
        return switch (field) {
            case "name" -> Cell.name(project, place).at(place).styled("code");
            case "label" -> about(index, parameter.about().label(), About::withLabel);
            case "source" -> about(index, parameter.about().source(), About::withSource);
            case "unit" -> text(index, parameter.unit(), Parameter::withUnit);
            case "group" -> text(index, parameter.group(), Parameter::withGroup);
            case "distribution" ->
                Cell.formula(project, place.at(field))
                        .withAside(
                                parameter.distribution().isBlank()
                                                && Parameters.jointOf(project, parameter.name())
                                                        .isPresent()
                                        ? "drawn with others"
                                        : "");
            default -> Cell.formula(project, place.at(field));
        };
    }

    private static Cell about(int index, String text, BiFunction<About, String, About> change) {
        return text(index, text, (old, typed) -> old.withAbout(change.apply(old.about(), typed)));
    }

    private static Cell text(int index, String text, BiFunction<Parameter, String, Parameter> change) {
        return Cell.text(
                text, (project, typed) -> Checked.of(project.changeParameter(index, old -> change.apply(old, typed))));
    }

    private List<Row> rows() {
        Project project = workspace.project();
        if (!project.equals(listed)) {
            Map<String, List<Row>> groups = new LinkedHashMap<>();
            for (int i = 0; i < project.parameters().size(); i++) {
                if (matches(project.parameters().get(i))) {
                    groups.computeIfAbsent(project.parameters().get(i).group(), group -> new ArrayList<>())
                            .add(new Row("", i));
                }
            }
            List<Row> ungrouped = Objects.requireNonNullElse(groups.remove(""), List.of());
            List<Row> all = new ArrayList<>();
            groups.forEach((group, members) -> {
                all.add(new Row(group, -1));
                all.addAll(members);
            });
            if (!all.isEmpty() && !ungrouped.isEmpty()) {
                all.add(new Row("No group", -1));
            }
            all.addAll(ungrouped);
            rows = all;
        }
        listed = project;
        return rows;
    }

    private boolean matches(Parameter parameter) {
        return search.isEmpty()
                || Stream.of(
                                parameter.name(),
                                parameter.about().label(),
                                parameter.group(),
                                parameter.value().text(),
                                parameter.about().source())
                        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(search));
    }
}
