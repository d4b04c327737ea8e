package org.sojourn.io.heemod;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/** The folder of data, whose files become tables, and the demographics, which become the population. */
final class DataFiles {
    private static final String WEIGHTS = ".weights";

    private DataFiles() {}

    static void readFolder(Path folder, Place reference, PendingImport pending) {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.sorted().toList();
        } catch (IOException unreadable) {
            pending.note(
                    reference, "The folder " + folder + " is missing or cannot be read, so its tables are left out.");
            return;
        }
        for (Path path : files) {
            String file = String.valueOf(path.getFileName());
            if (!file.startsWith(".") && !file.startsWith("~$")) {
                pending.optional(Tabular.read(path))
                        .ifPresent(table -> readTable(file.replaceFirst("\\.\\w+$", ""), table, pending));
            }
        }
    }

    private static void readTable(String name, Tabular file, PendingImport pending) {
        if (pending.translator().isDeclared(name)) {
            pending.note(file.place(), "Another file gives the table " + name + " already. This one is left out.");
            return;
        }
        List<Column> columns = file.columns().stream().map(file::column).toList();
        add(pending.translator().declare(name, file.place()), columns, file, pending);
    }

    static void readDemographics(Tabular file, PendingImport pending) {
        Project project = pending.project();
        String weight = file.has(WEIGHTS) ? FreeNames.forValue(project, "weight") : "";
        List<Column> columns = new ArrayList<>();
        for (String column : file.columns()) {
            String name = pending.translator().nameOf(column);
            if (column.equals(WEIGHTS) || Named.indexOf(project.parameters(), name) >= 0) {
                columns.add(file.column(column).withName(column.equals(WEIGHTS) ? weight : name));
            } else {
                pending.note(file.place(), "The column " + column + " is no parameter, and is left out.");
            }
        }
        String table = FreeNames.forValue(project, "demographics");
        add(table, columns, file, pending);
        pending.cameFrom(Place.Part.POPULATION, "", file.place());
        pending.change(before -> before.withPopulation(new Population(table, weight, "")));
        pending.note(
                file.place(),
                "These rows are now the population, so every result is a mean over them. heemod runs its base case, DSA and PSA without them: "
                        + "remove the population to compare with those.");
    }

    private static void add(String name, List<Column> columns, Tabular file, PendingImport pending) {
        noteThousands(file, pending);
        DataTable table = new DataTable(name, About.NONE.withSource(file.file()), columns);
        pending.cameFrom(Place.Part.TABLE, name, file.place());
        pending.change(project -> project.withTables(Edits.added(project.tables(), table)));
    }

    /** heemod takes such cells for text, so its own run has not shown which kind of comma was meant. */
    private static void noteThousands(Tabular file, PendingImport pending) {
        for (String column : file.columns()) {
            file.rows().stream()
                    .filter(row -> row.get(column).contains(","))
                    .findFirst()
                    .filter(row -> file.column(column).isNumeric())
                    .ifPresent(row -> pending.note(
                            row.at(column),
                            "The commas of this column are taken to mark thousands, so " + row.get(column) + " is "
                                    + row.get(column).replace(",", "")
                                    + ". If they are decimal commas, write points and import it again."));
        }
    }
}
