package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.information.EvppiResult;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.information.Topic;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.results.ResultsFiles;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.io.text.DrawsCsv;
import picocli.CommandLine.Option;

/** What to report of a PSA and where to write it: the options that {@code psa} and {@code merge} share. */
final class PsaOptions {
    @Option(
            names = "--wtp",
            paramLabel = "AMOUNT",
            split = ",",
            description = "The willingness to pay, one or more; the project's by default.")
    List<String> amounts = new ArrayList<>();

    @Option(
            names = "--evppi",
            paramLabel = "A,B",
            description = "The EVPPI of a parameter, or of several together. May be repeated.")
    List<String> groups = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "OUT", description = "Write a row for each draw to this file.")
    @Nullable
    Path csv;

    @Option(
            names = "--out",
            paramLabel = "OUT",
            description = "Write a results file, which the window and merge can open.")
    @Nullable
    Path results;

    void checkUsage(Command<?> command, List<Path> inputs) {
        command.checkOutput("--csv", csv, "csv", inputs);
        command.checkOutput("--out", results, ResultsFiles.EXTENSION.substring(1), inputs);
        if (csv != null
                && results != null
                && csv.toAbsolutePath()
                        .normalize()
                        .equals(results.toAbsolutePath().normalize())) {
            throw command.wrongUsage("--csv and --out name the same file. Give each its own.");
        }
        groups.forEach(group -> InformationCommand.requireNames("--evppi", group, command));
        for (String amount : amounts) {
            if (!Setting.WTP.accepts(amount.strip()) || Double.parseDouble(amount) < 0) {
                throw command.wrongUsage(
                        "--wtp takes amounts of 0 or more, such as --wtp 0,20000, not " + amount + ".");
            }
        }
    }

    Checked<PsaOutput> summarise(Psa psa, Work work) {
        List<String> wtp = amounts.isEmpty()
                ? List.of(psa.project().settings().text(Setting.WTP))
                : amounts.stream().map(String::strip).distinct().toList();
        return evppi(psa, wtp, work)
                .map(found -> IntStream.range(0, wtp.size())
                        .mapToObj(i ->
                                new PsaOutput.Amount(wtp.get(i), psa.at(Double.parseDouble(wtp.get(i))), found.get(i)))
                        .toList())
                .map(each -> PsaOutput.of(psa, each, work));
    }

    /** For each amount, the EVPPI of each group that was asked for. */
    private Checked<List<List<EvppiResult>>> evppi(Psa psa, List<String> wtp, Work work) {
        if (groups.isEmpty()) {
            return Checked.of(Collections.nCopies(wtp.size(), List.of()));
        }
        Problems problems = new Problems();
        List<Double> numbers = wtp.stream().map(Double::valueOf).toList();
        List<Topic> topics = groups.stream()
                .distinct()
                .flatMap(group ->
                        problems.take(Topic.of(psa, InformationCommand.group(group), InformationSetup.PLACE)).stream())
                .toList();
        problems.addAll(Information.obstacles(psa));
        if (problems.hasErrors()) {
            return problems.failure();
        }
        problems.addAll(Information.doubts(psa, numbers.get(0)));
        List<List<EvppiResult>> worths = Information.worths(psa, topics, numbers, work);
        for (int i = 0; i < wtp.size(); i++) {
            for (EvppiResult worth : worths.get(i)) {
                for (String flag : worth.flags()) {
                    problems.warning(
                            InformationSetup.PLACE,
                            "The EVPPI of " + worth.topic().name() + " at " + wtp.get(i) + ": " + flag);
                }
            }
        }
        return problems.around(worths);
    }

    void write(Psa psa, Problems problems) {
        attempt(results, file -> ResultsFiles.save(psa.all(), file), problems);
        attempt(csv, file -> CsvWriter.save(file, out -> DrawsCsv.write(psa, out)), problems);
    }

    private static void attempt(@Nullable Path file, AtomicFile.Content<Path> writing, Problems problems) {
        if (file == null) {
            return;
        }
        try {
            writing.writeTo(file);
        } catch (IOException failure) {
            problems.error(Place.inFile(file.toString(), ""), String.valueOf(failure.getMessage()));
        }
    }
}
