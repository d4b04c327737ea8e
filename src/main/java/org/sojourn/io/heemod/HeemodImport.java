package org.sojourn.io.heemod;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/** Makes a project of a heemod tabular model. Each warning is something that did not arrive as it was, with its file and row. */
public final class HeemodImport {
    private static final Set<String> READ =
            Set.of("state", "tm", "parameters", "options", "data", "demographics", "use_fits", "output");

    private final Path reference;
    private final Problems problems = new Problems();
    private final PendingImport pending = new PendingImport(problems);
    private final Map<String, Tabular.Row> listed = new HashMap<>();

    private HeemodImport(Path reference) {
        this.reference = reference;
    }

    /** From the reference file or its folder. It fails only where the reference, the states or the transitions cannot be read. */
    public static Checked<Project> read(Path path) {
        Path reference = referenceIn(path);
        return Tabular.read(reference)
                .then(file -> file.has("data", "file")
                        ? new HeemodImport(reference).read(file)
                        : Checked.error(
                                file.place(),
                                "This is not a heemod reference file. Choose the one that lists the model's other files "
                                        + "in the columns data and file, usually REFERENCE.csv."));
    }

    private static Path referenceIn(Path path) {
        return Stream.of("REFERENCE.csv", "REFERENCE.xlsx", "REFERENCE.xls")
                .map(path::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(path);
    }

    private Checked<Project> read(Tabular file) {
        file.rows().forEach(this::list);
        Optional<Tabular> states = required(file, "state", StrategyRows.STRATEGY, StateFile.STATE);
        Optional<Tabular> moves = required(file, "tm");
        if (states.isEmpty() || moves.isEmpty()) {
            return problems.failure();
        }
        boolean isMatrix = moves.get().has(StrategyRows.STRATEGY, "from", "to", "prob");
        if (!isMatrix && !moves.get().has("type", "treatment")) {
            problems.error(
                    moves.get().place(),
                    "This needs the columns .model, from, to and prob, but has "
                            + String.join(", ", moves.get().columns()) + ".");
        }
        if (states.get().rows().stream()
                .allMatch(row -> row.get(StrategyRows.STRATEGY).isEmpty()
                        || row.get(StateFile.STATE).isEmpty())) {
            problems.error(states.get().place(), "No row has both a .model and a .state.");
        }
        if (problems.hasErrors()) {
            return problems.failure();
        }
        nameStrategies(states.get(), moves.get());
        entry("data")
                .ifPresent(row -> pathOf(row).ifPresent(folder -> DataFiles.readFolder(folder, row.place(), pending)));
        optional("parameters", "parameter", "value").ifPresent(parameters -> ParameterFile.read(parameters, pending));
        StateFile values = new StateFile(states.get(), pending);
        values.read();
        if (isMatrix) {
            TransitionFile.readMatrix(moves.get(), pending);
        } else {
            Optional<Tabular> curves = optional("use_fits", ".strategy", ".type", "dist");
            TransitionFile.readCurves(curves, moves.get().place(), pending);
        }
        Optional<Tabular> options = optional("options", "option", "value");
        List<Tabular.Row> given = options.map(Tabular::rows).orElse(List.of());
        new OptionFile(given, options.orElse(file).place(), pending).apply(values);
        optional("demographics").ifPresent(rows -> DataFiles.readDemographics(rows, pending));
        describe();
        pending.noteErrors();
        return problems.around(pending.project());
    }

    private void list(Tabular.Row row) {
        String kind = row.get("data");
        if (kind.equals("source")) {
            pending.note(
                    row.place(),
                    "The R code in " + row.get("file") + " is not run. Formulas that use it need to be written anew.");
        } else if (!READ.contains(kind)) {
            pending.note(
                    row.place(),
                    "heemod reads no file of the kind \"" + kind + "\". " + row.get("file") + " is left out.");
        } else if (listed.putIfAbsent(kind, row) != null) {
            pending.note(row.place(), kind + " is listed above already. " + row.get("file") + " is left out.");
        }
    }

    private void nameStrategies(Tabular states, Tabular moves) {
        List<Strategy> strategies = Stream.concat(states.rows().stream(), moves.rows().stream())
                .map(row -> row.get(StrategyRows.STRATEGY))
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(Strategy::named)
                .toList();
        pending.change(project -> project.withStrategies(strategies));
    }

    private void describe() {
        Path folder = reference.toAbsolutePath().normalize().getParent();
        String title = folder == null || folder.getFileName() == null
                ? "heemod model"
                : folder.getFileName().toString();
        pending.change(
                project -> project.withTitle(title)
                        .withDescription(
                                "Imported from heemod's " + reference.getFileName()
                                        + ". heemod does not know how long a cycle is, so each stands as one year here: values, discount rates and curves are per cycle."));
    }

    private Optional<Tabular> required(Tabular file, String kind, String... columns) {
        Optional<Path> path = entry(kind).flatMap(this::pathOf);
        if (path.isEmpty()) {
            problems.error(file.place(), "No row gives a file for " + kind + ", which every model needs.");
        }
        return path.flatMap(found -> problems.take(Tabular.read(found, columns)));
    }

    private Optional<Tabular> optional(String kind, String... columns) {
        return entry(kind).flatMap(this::pathOf).flatMap(path -> pending.optional(Tabular.read(path, columns)));
    }

    private Optional<Tabular.Row> entry(String kind) {
        return Optional.ofNullable(listed.get(kind));
    }

    private Optional<Path> pathOf(Tabular.Row row) {
        try {
            if (!row.get("file").isEmpty()) {
                return Optional.of(reference.resolveSibling(row.get("file").replace('\\', '/')));
            }
            pending.note(row.place(), "This row names no file.");
        } catch (InvalidPathException noPath) {
            pending.note(row.place(), "No file can be named " + row.get("file") + " on this system.");
        }
        return Optional.empty();
    }
}
