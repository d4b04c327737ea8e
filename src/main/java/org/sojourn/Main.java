package org.sojourn;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.sojourn.cli.Commands;
import org.sojourn.ui.Desktop;

/** Opens the window, or runs a command. It must not extend JavaFX's Application, or the commands would need a display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    private static int run(String[] arguments) {
        // With options, or without a file, the command answers.
        if (arguments.length == 2 && arguments[0].equals("present") && new File(arguments[1]).isFile()) {
            return Desktop.present(Path.of(arguments[1]));
        }
        return opensWindow(arguments)
                ? Desktop.launch(Stream.of(arguments).map(Path::of).toList())
                : Commands.run(arguments);
    }

    /** A misspelt command is no file, and should get the usage rather than a window. */
    private static boolean opensWindow(String[] arguments) {
        return (arguments.length == 0 || !Commands.names().contains(arguments[0]))
                && Stream.of(arguments)
                        .allMatch(argument -> !argument.startsWith("-")
                                && (argument.endsWith(".sojourn") || new File(argument).isFile()));
    }
}
