package org.sojourn.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.Display;

/**
 * The whole comparison of docs/performance.md, as Markdown tables. Every figure comes from a fresh process through the
 * launcher. Its arguments choose sections; hesim and heemod are timed where R can load them.
 */
public final class Comparison {
    private static final Path PROJECTS = Path.of("src/test/resources/bench");

    /** How many processes give a median, of short runs and of long ones. */
    private static final int RUNS = 9;

    private static final int LONG_RUNS = 3;

    /** A process reports the last of so many runs. */
    private static final int REPEATS = 6;

    /** A project, its draws, and a peer's name and draws, which are fewer where all would take hours or gigabytes. */
    private record Entry(String name, int draws, String peer, int peerDraws) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("hip", 10_240, "hesim", 10_000),
            new Entry("wide", 10_240, "hesim", 200),
            new Entry("tunnels", 10_240, "heemod", 2),
            new Entry("individual", 1000, "hesim", 1000));

    private Comparison() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Runnable> sections = new LinkedHashMap<>();
        Path folder = Files.createDirectories(Path.of("target/benchmarks/projects"));
        sections.put("speed", Comparison::speed);
        sections.put("threads", Comparison::threads);
        sections.put("growth", () -> growth(folder));
        sections.put("memory", Comparison::memory);
        sections.put("start", Comparison::start);
        (arguments.length == 0 ? sections.keySet() : List.of(arguments))
                .forEach(name -> sections.get(name).run());
    }

    private static void speed() {
        header(
                "project",
                "Sojourn, µs a draw",
                "hand-written",
                "ratio",
                "ratio once settled",
                "peer",
                "its µs a draw",
                "Sojourn's speed-up");
        for (Entry entry : ENTRIES) {
            double ours = 1e6 * psa(file(entry.name()), entry.draws(), 1, REPEATS, RUNS) / entry.draws();
            double floor = 1e6
                    * Launch.median(RUNS, () -> Launch.of(
                                    "",
                                    "java",
                                    "-cp",
                                    System.getProperty("java.class.path"),
                                    Floor.class.getName(),
                                    entry.name(),
                                    "" + entry.draws())
                            .seconds())
                    / entry.draws();
            double peer = 1e6
                    * Launch.of(
                                    "",
                                    "Rscript",
                                    PROJECTS.resolve("peers.R").toString(),
                                    entry.peer(),
                                    entry.name(),
                                    "" + entry.peerDraws())
                            .seconds()
                    / entry.peerDraws();
            double settled = 1e6
                    * psa(
                            file(entry.name()),
                            entry.draws(),
                            1,
                            (int) Math.max(REPEATS, 5e6 / (ours * entry.draws())),
                            1)
                    / entry.draws();
            row(entry.name(), ours, floor, ours / floor, settled / floor, entry.peer(), peer, peer / ours);
        }
    }

    private static void threads() {
        header("project", "draws", "one thread, s", "two, s", "gain");
        Map<String, Integer> draws = Map.of("hip", 1_000_000, "wide", 150_000, "tunnels", 200_000, "individual", 3000);
        for (Entry entry : ENTRIES) {
            double one = psa(file(entry.name()), draws.get(entry.name()), 1, REPEATS, LONG_RUNS);
            double two = psa(file(entry.name()), draws.get(entry.name()), 2, REPEATS, LONG_RUNS);
            row(entry.name(), draws.get(entry.name()), one, two, one / two);
        }
    }

    private static void growth(Path folder) {
        header("ten times the", "before, s", "after, s", "ratio");
        Project wide = ProjectFiles.read(file("wide")).orElseThrow();
        Project individual = ProjectFiles.read(file("individual")).orElseThrow();
        grew(
                "draws (hip)",
                psa(file("hip"), 102_400, 1, REPEATS, LONG_RUNS),
                psa(file("hip"), 1_024_000, 1, REPEATS, LONG_RUNS));
        grew(
                "patients (individual)",
                psa(file("individual"), 300, 1, REPEATS, LONG_RUNS),
                psa(saved(individual.withSetting(Setting.PATIENTS, "10000"), folder), 300, 1, REPEATS, LONG_RUNS));
        grew(
                "cycles (wide)",
                psa(file("wide"), 10_240, 1, REPEATS, LONG_RUNS),
                psa(saved(wide.withSetting(Setting.CYCLE_LENGTH, "1/120"), folder), 10_240, 1, REPEATS, LONG_RUNS));
        grew(
                "transitions (40 states)",
                psa(saved(ring(wide, 3), folder), 4096, 1, REPEATS, LONG_RUNS),
                psa(saved(ring(wide, 30), folder), 4096, 1, REPEATS, LONG_RUNS));
    }

    /** Forty states, each with ways to so many of the next. */
    private static Project ring(Project wide, int ways) {
        int size = 40;
        return wide.withStates(IntStream.range(0, size)
                        .mapToObj(i -> wide.states().get(i % 18).withName("r" + i))
                        .toList())
                .withTransitions(IntStream.range(0, size * ways)
                        .mapToObj(i -> Transition.of(
                                "r" + i / ways,
                                "r" + (i / ways + 1 + i % ways) % size,
                                Transition.Kind.PROBABILITY,
                                Formula.of("p" + i % 17 + " * effect / " + (40 + i))))
                        .toList());
    }

    private static void memory() {
        header("run", "heap", "seconds");
        row(
                "a million draws of hip",
                "512 MB",
                Launch.of("-Xmx512m", "./sojourn", "psa", file("hip").toString(), "--draws", "1000000", "--json")
                        .seconds());
        row(
                "ten million patients of individual",
                "512 MB",
                Launch.of(
                                "-Xmx512m",
                                "./sojourn",
                                "run",
                                file("individual").toString(),
                                "--patients",
                                "10000000",
                                "--json")
                        .seconds());
        row(
                "slowest of 20 answers to Cancel in those patients",
                "",
                DoubleStream.generate(Comparison::answerToCancel)
                        .limit(20)
                        .max()
                        .orElseThrow());
    }

    private static double answerToCancel() {
        Model model = Model.compile(
                        ProjectFiles.read(file("individual")).orElseThrow().withSetting(Setting.PATIENTS, "10000000"))
                .orElseThrow();
        long cancelAt = System.nanoTime() + 200_000_000;
        try {
            BaseCase.run(model, Work.onAllCores(new Progress() {
                @Override
                public void report(long done, long total) {}

                @Override
                public boolean isCancelled() {
                    return System.nanoTime() >= cancelAt;
                }
            }));
            return Double.NaN;
        } catch (CancellationException answered) {
            return (System.nanoTime() - cancelAt) / 1e9;
        }
    }

    private static void start() {
        header("./sojourn run, whole process", "seconds");
        for (Samples.Sample sample : Samples.ALL) {
            row(sample.name(), Launch.median(RUNS, () -> {
                Launch run = Launch.of("", "./sojourn", "run", "sample-projects/" + sample.fileName());
                return run.status() == 0 ? run.wallSeconds() : Double.NaN;
            }));
        }
    }

    private static double psa(Path project, int draws, int threads, int repeat, int runs) {
        return Launch.median(runs, () -> Launch.of(
                        "",
                        "./sojourn",
                        "psa",
                        project.toString(),
                        "--draws",
                        "" + draws,
                        "--threads",
                        "" + threads,
                        "--repeat",
                        "" + repeat,
                        "--json")
                .seconds());
    }

    private static Path file(String name) {
        return PROJECTS.resolve(name + ProjectFiles.EXTENSION);
    }

    private static Path saved(Project project, Path folder) {
        try {
            return Files.writeString(folder.resolve("grown" + ProjectFiles.EXTENSION), ProjectFiles.toJson(project));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void grew(String what, double before, double after) {
        row(what, before, after, after / before);
    }

    private static void header(String... titles) {
        System.out.println();
        row((Object[]) titles);
        System.out.println("| --- ".repeat(titles.length) + "|");
    }

    private static void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Number number
                        ? Double.isNaN(number.doubleValue())
                                ? "did not run"
                                : Display.significant(number.doubleValue(), 3)
                        : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
