package org.sojourn.io.project;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code tables}, which come last in a file as they are long. */
final class TablesSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withTables(top.objects(
                "tables", Place.Part.TABLE, fields -> new DataTable(fields.name(), fields.about(), columns(fields))));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.objects("tables", project.tables(), table -> ObjectBuilder.named(table)
                .notes(table.about())
                .put("columns", Json.list(table.columnNames(), Json::of))
                .put("rows", new Json.Rows(table.columns(), "")));
    }

    private static List<Column> columns(Fields fields) {
        List<String> names = fields.texts("columns");
        List<Column> cells =
                fields.get("rows").map(rows -> cells(rows, names.size())).orElse(List.of());
        return IntStream.range(0, names.size())
                .mapToObj(i -> cells.isEmpty()
                        ? Column.ofNumbers(names.get(i))
                        : cells.get(i).withName(names.get(i)))
                .toList();
    }

    private static List<Column> cells(Value value, int width) {
        if (!(value.json() instanceof Json.Rows rows)) {
            value.error("This must be a list of rows in [ ].");
        } else if (!rows.fault().isEmpty()) {
            value.problems().error(value.place(), rows.fault());
        } else if (!rows.columns().isEmpty() && rows.columns().size() != width) {
            value.error("The rows have " + rows.columns().size() + " cells each, but " + width + " columns are named.");
        } else {
            return rows.columns();
        }
        return List.of();
    }
}
