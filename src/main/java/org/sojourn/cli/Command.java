package org.sojourn.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Printer;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Alike;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.io.OutputFile;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * What every command shares: text or JSON, the problems, and the exit status.
 *
 * @param <T> its result
 */
@CommandLine.Command(sortOptions = false)
abstract class Command<T> implements Callable<Integer> {
    @Option(names = "--json", description = "Print one JSON object, at full precision.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    /** Does the work. What is wrong with a file goes into the problems, and then there need be no output. */
    abstract Optional<T> execute(Problems problems);

    abstract void json(T result, JsonObject root);

    abstract void text(T result, ResultWriter out);

    /** Adds the keys that the JSON has even after an error. */
    void alwaysInJson(JsonObject root) {}

    @Override
    public final Integer call() {
        Problems problems = new Problems();
        Optional<T> output = Optional.empty();
        try {
            output = execute(problems);
        } catch (OutOfMemoryError shortOfMemory) {
            problems.error(
                    Place.of(Place.Part.PROJECT),
                    "There is not enough memory for this: Java may use "
                            + Numbers.count(Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Use fewer draws or cycles, or allow more, as with JAVA_OPTS=-Xmx8g.");
        }
        print(problems.hasErrors() ? Optional.empty() : output, problems.toList());
        return problems.hasErrors() ? 1 : 0;
    }

    private void print(Optional<T> output, List<Problem> problems) {
        PrintWriter out = commandLine().getOut();
        if (json) {
            JsonObject root = new JsonObject();
            root.put(
                    "problems",
                    Alike.among(problems).stream().map(Command::json).toList());
            output.ifPresent(result -> json(result, root));
            alwaysInJson(root);
            root.print(out);
        } else {
            output.ifPresent(result -> text(result, new Printer(out)));
            out.flush();
            Alike.among(problems).forEach(alike -> commandLine().getErr().println(alike.counted(Place::toString)));
        }
    }

    private static JsonObject json(Alike alike) {
        JsonObject problem = json(alike.counted(Place::toString));
        return alike.others().isEmpty()
                ? problem
                : problem.put(
                        "alike", alike.others().stream().map(Command::json).toList());
    }

    private static JsonObject json(Problem problem) {
        return new JsonObject()
                .put("severity", problem.severity().key())
                .put("where", problem.place().toString())
                .put("message", problem.message());
    }

    static int execute(CommandLine line, PrintWriter out, PrintWriter err, String... arguments) {
        int status = line.setOut(out).setErr(err).setExpandAtFiles(false).execute(arguments);
        if (out.checkError()) {
            err.println(
                    "error: Standard output could not be written, so what it holds is cut short. The disk may be full, or the pipe closed.");
            status = Math.max(1, status);
        }
        err.flush();
        return status;
    }

    /** Made straight from the stream, which keeps its failures to itself unless it is asked. */
    static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(stream, false, StandardCharsets.UTF_8);
    }

    /** To be thrown where the options make no sense; the status is then 2. */
    final CommandLine.ParameterException wrongUsage(String message) {
        return new CommandLine.ParameterException(commandLine(), message);
    }

    /** Wrong usage, if the file that an option would write is one that the command reads, or is refused by {@link OutputFile}. */
    final void checkOutput(String option, @Nullable Path output, String extension, List<Path> inputs) {
        if (output == null) {
            return;
        }
        if (inputs.stream().anyMatch(input -> isSameFile(output, input))) {
            throw wrongUsage(
                    option + " would write over " + output + ", which this command reads. Choose another name.");
        }
        try {
            OutputFile.check(output, extension);
        } catch (IOException refusal) {
            throw wrongUsage(option + " " + refusal.getMessage());
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    final CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
