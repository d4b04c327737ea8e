package org.sojourn.core.formula.function;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Spelling;

/**
 * A call's arguments, matched to the function's signature as R would: names first, then positions.
 *
 * @param declared those that were written, by their names in the signature
 * @param defaults of those that were left out
 */
public record Matched<T>(
        Map<String, T> declared, Map<String, T> defaults, List<T> moreByPosition, Map<String, T> moreByName) {
    /** An argument as written; the name is blank for one given by position. */
    public record Given<T>(String name, T value) {}

    /** Arguments that do not fit the signature are an {@link InvalidInput}. {@code literal} reads a default. */
    public static <T> Matched<T> of(Definition function, List<Given<T>> arguments, Function<String, T> literal) {
        Signature signature = function.signature();
        Matched<T> matched = new Matched<>(new HashMap<>(), new HashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
        arguments.stream()
                .filter(argument -> !argument.name().isEmpty())
                .forEach(argument -> matched.byName(function, argument));
        Iterator<String> open = signature.positional().stream()
                .filter(name -> !matched.declared.containsKey(name))
                .toList()
                .iterator();
        for (Given<T> argument : arguments) {
            if (!argument.name().isEmpty()) {
                continue;
            }
            if (open.hasNext()) {
                matched.declared.put(open.next(), argument.value());
            } else if (signature.takesMoreByPosition()) {
                matched.moreByPosition.add(argument.value());
            } else if (signature.takesMoreByName()) {
                throw new InvalidInput("The other arguments of " + function.usage() + " need names.");
            } else {
                throw new InvalidInput(function.usage()
                        + " is given too many arguments. If a comma is meant as a decimal mark, write a point.");
            }
        }
        for (String name : signature.required()) {
            if (!matched.declared.containsKey(name)) {
                throw lacking(function, name);
            }
        }
        for (String name : signature.names()) {
            if (!matched.declared.containsKey(name)) {
                signature.defaultOf(name).ifPresent(text -> matched.defaults.put(name, literal.apply(text)));
            }
        }
        return matched;
    }

    /** The argument as it was written, or else its default. */
    public Optional<T> get(String name) {
        return Optional.ofNullable(declared.getOrDefault(name, defaults.get(name)));
    }

    public <U> Matched<U> map(Function<T, U> change) {
        return new Matched<>(
                mapped(declared, change),
                mapped(defaults, change),
                moreByPosition.stream().map(change).toList(),
                mapped(moreByName, change));
    }

    private static <T, U> Map<String, U> mapped(Map<String, T> values, Function<T, U> change) {
        Map<String, U> changed = new LinkedHashMap<>();
        values.forEach((name, value) -> changed.put(name, change.apply(value)));
        return changed;
    }

    static InvalidInput lacking(Definition function, String argument) {
        return new InvalidInput(function.usage() + " needs its argument " + argument + ".");
    }

    private void byName(Definition function, Given<T> argument) {
        Signature signature = function.signature();
        boolean isDeclared = signature.names().contains(argument.name());
        if (!isDeclared && !signature.takesMoreByName()) {
            throw new InvalidInput(function.usage() + " has no argument " + argument.name() + "."
                    + Spelling.didYouMean(argument.name(), signature.names())
                    + " To test whether two things are equal, write ==.");
        }
        if ((isDeclared ? declared : moreByName).put(argument.name(), argument.value()) != null) {
            throw new InvalidInput(function.name() + "() is given " + argument.name() + " twice.");
        }
    }
}
