package org.sojourn.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.DrawRange;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.io.results.ResultsFiles;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn psa}. A cluster runs the same command, with its own way of making the draws. */
@CommandLine.Command(description = "Run the probabilistic sensitivity analysis.")
public final class PsaCommand extends ModelCommand<PsaOutput> {
    /** Makes some of a project's draws, as {@link PsaPart#run} does on this machine. */
    @FunctionalInterface
    public interface Runner {
        Checked<PsaPart> run(Project project, DrawRange range, Work work);
    }

    private static final Pattern RANGE = Pattern.compile("([1-9][0-9]{0,8})-([1-9][0-9]{0,8})");

    @Option(names = "--draws", paramLabel = "N", description = "How many draws; the project's number by default.")
    @Nullable
    Long draws;

    @Option(
            names = "--range",
            paramLabel = "FIRST-LAST",
            description = "Run only these of the draws, as one job of many. Needs --out; see merge.")
    @Nullable
    String range;

    @CommandLine.Mixin
    PsaOptions options = new PsaOptions();

    private final Runner runner;
    private final boolean keepsResults;
    private @Nullable DrawRange chosen;

    PsaCommand() {
        this(PsaPart::run, false);
    }

    private PsaCommand(Runner runner, boolean keepsResults) {
        this.runner = runner;
        this.keepsResults = keepsResults;
    }

    /** Runs the command alone and gives its exit status. The results go beside the project unless {@code --out} says where. */
    public static int runWith(Runner runner, String name, String... arguments) {
        return Command.execute(
                new CommandLine(new PsaCommand(runner, true)).setCommandName(name),
                Command.utf8(System.out),
                Command.utf8(System.err),
                arguments);
    }

    @Override
    void checkUsage() {
        requireFromOne("--draws", draws);
        options.checkUsage(this, List.of(file));
        if (range != null) {
            Matcher ends = RANGE.matcher(range);
            chosen = ends.matches()
                    ? new DrawRange(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)))
                    : null;
            if (chosen == null || chosen.count() < 1) {
                throw wrongUsage(
                        "--range takes the first and the last draw, such as --range 1-5000, not " + range + ".");
            }
            if (options.results == null) {
                throw wrongUsage("--range needs --out, to say where this part goes.");
            }
        }
        if (keepsResults && options.results == null) {
            options.results = ResultsFiles.beside(file);
        }
        // Found now, not after days of running.
        if (options.results != null
                && !Files.isDirectory(options.results.toAbsolutePath().resolveSibling("."))) {
            throw wrongUsage("The folder of " + options.results + " does not exist.");
        }
    }

    @Override
    Checked<PsaOutput> compute(Variant variant, Work work) {

        Place place = PsaSetup.DRAWS;
        if (draws != null && draws > Limits.DRAWS) {
            return Checked.error(
                    place,
                    "--draws is " + Numbers.count(draws) + "; the limit is " + Numbers.count(Limits.DRAWS) + " draws.");
        }
        Project project = withDraws(variant.project(), draws);
        DrawRange wanted = chosen == null ? DrawRange.all(project) : chosen;
        if (wanted.last() > project.psa().draws()) {
            return Checked.error(
                    place,
                    "The range " + wanted + " goes past the PSA's "
                            + Numbers.count(project.psa().draws())
                            + " draws. Give every job the whole number with --draws.");
        }
        return runner.run(project, wanted, work)
                .then(part -> part.withWarnings(variant.psaWarnings()).finish())
                .then(psa -> options.summarise(psa, work));
    }

    @Override
    void afterwards(Project project, PsaOutput result, Problems problems) {
        options.write(result.psa(), problems);
    }

    @Override
    void json(PsaOutput result, JsonObject root) {
        result.json(root);
    }

    @Override
    void text(PsaOutput result, ResultWriter out) {
        result.text(out);
    }
}
