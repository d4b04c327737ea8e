package org.sojourn.core.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.function.Signature;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/** Finds what is wrong with the project's functions whatever they are given, which is reported at the function. */
final class FunctionMistakes {
    private FunctionMistakes() {}

    /** In names and syntax, and circles. These need no strategy. */
    static void report(ResolvedModel resolved) {
        Problems problems = resolved.problems();
        Set<String> names = new HashSet<>();
        Place.forEach(Place.Part.FUNCTION, resolved.project().functions(), (place, function) -> {
            if (function.name().isBlank()) {
                problems.error(place.at("name"), "The function at position " + (place.index() + 1) + " needs a name.");
            } else if (Functions.named(function.name()).isPresent()) {
                problems.error(place.at("name"), function.name() + "() is a built-in function. Choose another name.");
            } else if (!names.add(function.name())) {
                problems.error(
                        place.at("name"),
                        "There is already a function named " + function.name() + ". Rename one of them.");
            }
            Signature.faultIn(function.arguments()).ifPresent(fault -> problems.error(place.at("arguments"), fault));
            if (function.value().isBlank()) {
                problems.error(place.at("value"), "The function needs a value: a formula of its arguments.");
                return;
            }
            resolved.parse(function.value()).findings().stream()
                    .filter(finding -> !finding.isError())
                    .forEach(finding -> problems.add(finding.at(place.at("value"))));
            resolved.resolve(function).parts().forEach(part -> {
                if (part instanceof Resolved.Invalid invalid && isOwn(invalid, function)) {
                    problems.add(invalid.error().at(place.at("value")));
                }
            });
        });
    }

    /** Whether the function has a mistake of its own under a strategy, such as a text added to a number. It is reported. */
    static boolean found(Scope scope, String name) {
        Project project = scope.resolved().project();
        int index = Named.indexOf(project.functions(), name);
        UserFunction function = project.functions().get(index);
        Resolved value = scope.resolved().resolve(function);
        if (function.value().isBlank()
                || value.parts()
                        .anyMatch(part -> part instanceof Resolved.Invalid invalid && isOwn(invalid, function))) {
            return true;
        }
        List<Finding> errors = scope.inspect(value, Map.of()).findings().stream()
                .filter(Finding::isError)
                .toList();
        errors.forEach(error -> scope.resolved()
                .problems()
                .add(error.at(project.placeOf(Place.Part.FUNCTION, index).at("value"))));
        return !errors.isEmpty();
    }

    /** Its value lies within itself only in a circle. */
    private static boolean isOwn(Resolved.Invalid invalid, UserFunction function) {
        List<String> within = invalid.source().functions();
        return within.isEmpty() || within.contains(function.name());
    }
}
