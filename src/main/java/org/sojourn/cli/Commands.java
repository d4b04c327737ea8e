package org.sojourn.cli;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The list of commands, and the way in to them. */
public final class Commands {
    private static final Map<String, Supplier<Command<?>>> ALL = all();

    private Commands() {}

    private static Map<String, Supplier<Command<?>>> all() {
        Map<String, Supplier<Command<?>>> all = new LinkedHashMap<>();
        all.put("check", CheckCommand::new);
        all.put("run", RunCommand::new);
        all.put("dsa", DsaCommand::new);
        all.put("psa", PsaCommand::new);
        all.put("voi", InformationCommand::new);
        all.put("drivers", DriversCommand::new);
        all.put("one-way", OneWayCommand::new);
        all.put("two-way", TwoWayCommand::new);
        all.put("thresholds", ThresholdsCommand::new);
        all.put("scenarios", ScenariosCommand::new);
        all.put("subgroups", SubgroupsCommand::new);
        all.put("budget", BudgetCommand::new);
        all.put("calibrate", CalibrateCommand::new);
        all.put("checks", ChecksCommand::new);
        all.put("present", PresentCommand::new);
        all.put("merge", MergeCommand::new);
        all.put("fit", FitCommand::new);
        all.put("table", TableCommand::new);
        all.put("import", ImportCommand::new);
        all.put("export", ExportCommand::new);
        return all;
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(ALL.keySet());
    }

    /** Prints in UTF-8 whatever the platform's default, so that JSON can be read anywhere. */
    public static int run(String... arguments) {
        return run(Command.utf8(System.out), Command.utf8(System.err), arguments);
    }

    /** Returns the exit status: 0 done, 1 a file is at fault, 2 wrong usage. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandSpec root = CommandSpec.create()
                .name("sojourn")
                .version("Sojourn "
                        + Objects.requireNonNullElse(
                                Commands.class.getPackage().getImplementationVersion(), "(unpackaged)"))
                .mixinStandardHelpOptions(true);
        root.usageMessage()
                .description("Health-economic decision models. With a project file or nothing, opens the window.")
                .customSynopsis("sojourn [FILE...]", "       sojourn COMMAND [OPTIONS] FILE");
        CommandLine line = new CommandLine(root);
        // Reading a command's options takes a while, so only the one that is asked for is read.
        boolean isKnown = arguments.length > 0 && ALL.containsKey(arguments[0]);
        ALL.forEach((name, command) -> {
            if (!isKnown || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return Command.execute(line, out, err, arguments);
    }
}
