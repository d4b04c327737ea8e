package org.sojourn.core.model.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects problems in the order they are found, each once. Not thread-safe. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void error(Place place, String message) {
        add(Problem.error(place, message));
    }

    public void warning(Place place, String message) {
        add(Problem.warning(place, message));
    }

    public void trap(Trap trap, Place place, String message) {
        add(new Problem(Problem.Severity.WARNING, place, message, trap));
    }

    public void add(Problem problem) {
        found.add(problem);
    }

    public void addAll(Collection<Problem> problems) {
        found.addAll(problems);
    }

    public boolean hasErrors() {
        return found.stream().anyMatch(Problem::isError);
    }

    /** Errors first. */
    public List<Problem> toList() {
        return found.stream().sorted(Comparator.comparing(Problem::severity)).toList();
    }

    /** The value with the warnings; or, after an error, the problems alone. */
    public <T> Checked<T> around(T value) {
        return hasErrors() ? failure() : Checked.of(value, toList());
    }

    /** The problems alone, which must include an error. */
    public <T> Checked<T> failure() {
        return Checked.failure(toList());
    }

    /** Collects the problems of a step and gives its value, if it has one. */
    public <T> Optional<T> take(Checked<T> step) {
        addAll(step.problems());
        return step.value();
    }
}
