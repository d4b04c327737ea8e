package org.sojourn.core.model;

import java.util.List;

/** A formula with arguments, which other formulas call by its name. */
public record UserFunction(String name, About about, List<String> arguments, Formula value) implements Named {
    public UserFunction {
        arguments = List.copyOf(arguments);
    }

    /** Such as {@code risk(rate, hr)}. */
    public String usage() {
        return name + "(" + String.join(", ", arguments) + ")";
    }

    public UserFunction withName(String name) {
        return new UserFunction(name, about, arguments, value);
    }

    public UserFunction withAbout(About about) {
        return new UserFunction(name, about, arguments, value);
    }

    public UserFunction withArguments(List<String> arguments) {
        return new UserFunction(name, about, arguments, value);
    }

    public UserFunction withValue(Formula value) {
        return new UserFunction(name, about, arguments, value);
    }

    /** One line, for completion and the reference. */
    public String help() {
        return (about.label() + "  = " + value.bare()).strip();
    }
}
