package org.sojourn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.ProgressBar;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.fitting.Fitter;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that runs a project: it loads the file, applies the changes that the options ask for, and times the work. */
abstract class ModelCommand<T> extends Command<T> {
    private static final int MOST_THREADS = 1024;

    @Parameters(paramLabel = "FILE", description = "The project.")
    Path file = Path.of("");

    @Option(names = "--set", paramLabel = "NAME=FORMULA", description = "Replace a parameter's value. May be repeated.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "Apply one of the project's scenarios, before any --set.")
    @Nullable
    String scenario;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use; all cores by default. Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers.")
    @Nullable
    Long seed;

    @Option(
            names = "--patients",
            paramLabel = "N",
            description = "Simulated patients for each strategy and parameter set.")
    @Nullable
    Integer patients;

    @Option(names = "--repeat", paramLabel = "N", description = "Do the work N times and report the last time taken.")
    int repeat = 1;

    private double seconds;

    /** The work that is timed: from a loaded project to the finished result. */
    abstract Checked<T> compute(Variant variant, Work work);

    /** Throws {@link #wrongUsage} for options of a subclass that make no sense. */
    void checkUsage() {}

    /** What else is to be said of a file that did not open. */
    List<Problem> furtherMistakes(List<Problem> found) {
        return List.of();
    }

    /** Once, after the timed work has succeeded. */
    void afterwards(Project project, T output, Problems problems) {}

    @Override
    final Optional<T> execute(Problems problems) {
        requireFromOne("--threads", threads);
        requireFromOne("--repeat", repeat);
        requireFromOne("--patients", patients);
        checkUsage();
        Map<String, Formula> values = values();
        Checked<Project> read = ProjectFiles.read(file);
        if (read.failed()) {
            problems.addAll(read.problems());
            problems.addAll(furtherMistakes(read.problems()));
            return Optional.empty();
        }
        return problems.take(read.then(project -> variant(project, values))).flatMap(variant -> {
            Optional<T> output = problems.take(namingScenario(timed(variant)));
            output.ifPresent(result -> afterwards(variant.project(), result, problems));
            return output;
        });
    }

    @Override
    final void alwaysInJson(JsonObject root) {
        root.put("seconds", seconds);
    }

    final void requireFromOne(String option, @Nullable Number count) {
        if (count != null && count.longValue() < 1) {
            throw wrongUsage(option + " must be 1 or more, not " + count + ".");
        }
    }

    /** The place of an error may hold nothing wrong in the file, where the scenario has replaced it. */
    private Checked<T> namingScenario(Checked<T> result) {
        return new Checked<>(
                result.value(),
                result.problems().stream()
                        .map(problem -> scenario != null
                                        && problem.isError()
                                        && problem.place().part() != Place.Part.SCENARIO
                                ? problem.adding("This is under the scenario " + scenario + ".")
                                : problem)
                        .toList());
    }

    private Checked<T> timed(Variant variant) {
        for (int run = 1; ; run++) {
            try (ProgressBar bar = new ProgressBar(commandLine().getErr(), !json && ProgressBar.hasTerminal())) {
                Fitter.forgetAll();
                long start = System.nanoTime();
                Checked<T> result = compute(variant, new Work(Math.min(threads, MOST_THREADS), bar));
                seconds = (System.nanoTime() - start) / 1e9;
                if (run == repeat || result.failed()) {
                    return result;
                }
            }
        }
    }

    private Map<String, Formula> values() {
        Map<String, Formula> values = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int equals = Brackets.indexOutside(assignment, '=');
            if (equals < 1) {
                throw wrongUsage("--set takes NAME=FORMULA, such as --set age=60, not " + assignment + ".");
            }
            values.put(
                    assignment.substring(0, equals).strip(),
                    Formula.of(assignment.substring(equals + 1).strip()));
        }
        return values;
    }

    private Checked<Variant> variant(Project project, Map<String, Formula> values) {
        Variant plain = Variant.of(project);
        return (scenario == null ? Checked.of(plain) : plain.withScenario(scenario))
                .then(variant -> variant.withValues(values, Place.of(Place.Part.PROJECT)))
                .map(variant -> new Variant(withOptions(variant.project()), variant.psaWarnings()));
    }

    /** The project as the options change it. */
    Project withOptions(Project project) {
        Project seeded = seed == null ? project : project.withPsa(project.psa().withSeed(seed));
        return patients == null ? seeded : seeded.withSetting(Setting.PATIENTS, patients.toString());
    }

    static Project withDraws(Project project, @Nullable Number draws) {
        return draws == null ? project : project.withPsa(project.psa().withDraws(draws.intValue()));
    }
}
