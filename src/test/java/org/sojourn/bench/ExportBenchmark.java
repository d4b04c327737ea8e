package org.sojourn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sojourn.core.fitting.Fitter;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.export.formats.Format;
import org.sojourn.export.formats.Formats;
import org.sojourn.io.project.Samples;

/** Times each format on each sample, from the project to the files, with its analyses. The target is 5 seconds. */
public final class ExportBenchmark {
    private static final double TARGET_SECONDS = 5;

    private ExportBenchmark() {}

    /** The arguments, if any, are the formats' keys. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("sojourn-exports");
        for (Samples.Sample sample : Samples.ALL) {
            long start = System.nanoTime();
            ExportSource.of(sample.open().orElseThrow()).psa();
            System.out.printf("%-20s %-11s %6.2f s%n", sample.name(), "(PSA alone)", (System.nanoTime() - start) / 1e9);
            for (Format format : Formats.all()) {
                if (arguments.length == 0 || List.of(arguments).contains(format.key())) {
                    System.out.printf(
                            "%-20s %-11s %s%n",
                            sample.name(), format.key(), time(sample.open().orElseThrow(), format, folder));
                }
            }
        }
        Files.delete(folder);
    }

    private static String time(Project project, Format format, Path folder) throws IOException {
        Fitter.forgetAll();
        long start = System.nanoTime();
        Checked<Export> export = format.exporter().prepare(ExportSource.of(project));
        if (export.failed()) {
            return "refused: " + export.problems().get(0).message();
        }
        List<Path> files = export.orElseThrow().saveAs(folder.resolve("out." + format.extension()), Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        long bytes = 0;
        for (Path file : files) {
            bytes += Files.size(file);
            Files.delete(file);
        }
        return String.format(
                Locale.ROOT,
                "%6.2f s %,8d kB%s",
                seconds,
                bytes / 1000,
                seconds > TARGET_SECONDS ? "  over the target" : "");
    }
}
