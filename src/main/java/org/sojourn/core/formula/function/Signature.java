package org.sojourn.core.formula.function;

import java.util.List;
import java.util.Optional;

/**
 * A function's arguments, written as the help shows them: {@code "x"} is required, {@code "to = 1"} has a default,
 * {@code "[bin]"} may be left out, {@code "…"} takes any more by position and {@code "key = …"} any more by name.
 * Those after either kind of rest can only be named.
 */
public record Signature(List<String> arguments) {
    private static final String REST = "…";

    public Signature {
        arguments = List.copyOf(arguments);
    }

    public static Signature of(String arguments) {
        return new Signature(arguments.isEmpty() ? List.of() : List.of(arguments.split(", ", -1)));
    }

    /** The names that an argument can be given by. */
    public List<String> names() {
        return arguments.stream()
                .filter(argument -> !argument.endsWith(REST))
                .map(Signature::nameOf)
                .toList();
    }

    List<String> positional() {
        return arguments.stream()
                .takeWhile(argument -> !argument.endsWith(REST))
                .map(Signature::nameOf)
                .toList();
    }

    boolean takesMoreByPosition() {
        return arguments.contains(REST);
    }

    boolean takesMoreByName() {
        return arguments.stream().anyMatch(argument -> argument.endsWith("= " + REST));
    }

    List<String> required() {
        return arguments.stream()
                .filter(argument -> argument.equals(nameOf(argument)) && !argument.equals(REST))
                .toList();
    }

    /** The default as it is written: a number, or a text in quotes. */
    Optional<String> defaultOf(String name) {
        String start = name + " = ";
        return arguments.stream()
                .filter(argument -> argument.startsWith(start) && !argument.endsWith(REST))
                .map(argument -> argument.substring(start.length()))
                .findFirst();
    }

    private static String nameOf(String argument) {
        int equals = argument.indexOf(" = ");
        return equals >= 0
                ? argument.substring(0, equals)
                : argument.replace("[", "").replace("]", "");
    }

    @Override
    public String toString() {
        return String.join(", ", arguments);
    }

    /** Why these cannot name the arguments of a project's function, if they cannot. */
    public static Optional<String> faultIn(List<String> names) {
        for (String name : names) {
            if (name.isBlank() || name.endsWith(REST) || !name.equals(nameOf(name))) {
                return Optional.of("“" + name + "” cannot name an argument. Write a plain name, such as rate.");
            }
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                return Optional.of("Two arguments are named " + name + ". Rename one of them.");
            }
        }
        return Optional.empty();
    }
}
