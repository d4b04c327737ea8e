package org.sojourn.ui.pages.subgroups;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The results by group, and the edits of the population. */
final class SubgroupsViewModel {
    final Analysis<Subgroups> analysis;
    private final Workspace workspace;

    SubgroupsViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = workspace.analysis("subgroup analysis", Subgroups::run);
    }

    boolean isSetUp() {
        return workspace.project().population() != null;
    }

    /** Blank without one. */
    Population population() {
        return Objects.requireNonNullElse(workspace.project().population(), new Population("", "", ""));
    }

    List<String> faults() {
        return workspace.problemsAt(Place.of(Place.Part.POPULATION)).stream()
                .map(Problem::message)
                .toList();
    }

    /** Its position in the project; -1 without a population, or if its table is gone. */
    int tableIndex() {
        Population population = workspace.project().population();
        return population == null ? -1 : Named.indexOf(workspace.project().tables(), population.table());
    }

    List<String> columns() {
        return tableIndex() < 0
                ? List.of()
                : workspace.project().tables().get(tableIndex()).columnNames();
    }

    /** Two groups that do not differ yet, so the answer stays as it was. */
    void create() {
        workspace.edit("Add population", project -> {
            String weight = FreeNames.forValue(project, "weight");
            String group = FreeNames.forValue(project, "group");
            DataTable table = DataTable.of(
                    FreeNames.forValue(project, "population"),
                    Column.ofTexts(group, List.of("First group", "Second group")),
                    Column.ofNumbers(weight, 1, 1));
            return project.withTables(Edits.added(project.tables(), table))
                    .withPopulation(new Population(table.name(), weight, group));
        });
    }

    /** Columns named weight and group are taken as those, unless they name parameters. A blank name does away with the population, but not its table. */
    void useTable(String name) {
        workspace.edit("Change population", project -> {
            List<String> columns = Named.find(project.tables(), name)
                    .map(DataTable::columnNames)
                    .orElse(List.of());
            UnaryOperator<String> find = key -> columns.stream()
                    .filter(column -> column.equalsIgnoreCase(key) && Named.indexOf(project.parameters(), column) < 0)
                    .findFirst()
                    .orElse("");
            return project.withPopulation(
                    name.isEmpty() ? null : new Population(name, find.apply("weight"), find.apply("group")));
        });
    }

    void weightBy(String column) {
        change("Change weights", population().withWeight(column));
    }

    void groupBy(String column) {
        change("Change groups", population().withGroup(column));
    }

    private void change(String name, Population changed) {
        workspace.edit(name, project -> isSetUp() ? project.withPopulation(changed) : project);
    }

    /** Those without a column yet whose value is a plain number or text, which a column can start from without changing the answer. */
    List<String> addable() {
        List<String> columns = columns();
        return workspace.project().parameters().stream()
                .filter(parameter -> !columns.contains(parameter.name())
                        && columnOf(parameter, 0).isPresent())
                .map(Parameter::name)
                .toList();
    }

    void addColumn(String name) {
        int index = tableIndex();
        if (index >= 0 && addable().contains(name)) {
            DataTable table = workspace.project().tables().get(index);
            Parameter parameter =
                    Named.find(workspace.project().parameters(), name).orElseThrow();
            Column column = columnOf(parameter, table.rowCount()).orElseThrow();
            DataTable wider = table.withColumns(Edits.added(table.columns(), column));
            workspace.edit("Add column", project -> project.changeTable(index, old -> wider));
        }
    }

    private static Optional<Column> columnOf(Parameter parameter, int rows) {
        String text = parameter.value().text().strip();
        if (text.matches("\"[^\"\\\\]*\"|'[^'\\\\]*'")) {
            return Optional.of(
                    Column.ofTexts(parameter.name(), Collections.nCopies(rows, text.substring(1, text.length() - 1))));
        }
        return Optional.of(text)
                .filter(any -> Typed.isPlainNumber(parameter.value()))
                .flatMap(number -> TypedNumber.read(number, DecimalMark.POINT))
                .map(number -> Column.ofNumbers(
                        parameter.name(),
                        DoubleStream.generate(number::value).limit(rows).toArray()));
    }
}
