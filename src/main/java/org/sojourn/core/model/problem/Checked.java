package org.sojourn.core.model.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What came of reading or running a project: a value with any warnings, or the errors that prevented it. */
public record Checked<T>(Optional<T> value, List<Problem> problems) {
    public Checked {
        problems = List.copyOf(problems);
        if (value.isPresent() == problems.stream().anyMatch(Problem::isError)) {
            throw new IllegalArgumentException("There must be either a value or an error: " + problems);
        }
    }

    public static <T> Checked<T> of(T value) {
        return new Checked<>(Optional.of(value), List.of());
    }

    /** With warnings, and no error. */
    public static <T> Checked<T> of(T value, List<Problem> warnings) {
        return new Checked<>(Optional.of(value), warnings);
    }

    /** There must be an error among them. */
    public static <T> Checked<T> failure(List<Problem> problems) {
        return new Checked<>(Optional.empty(), problems);
    }

    public static <T> Checked<T> error(Place place, String message) {
        return new Checked<>(Optional.empty(), List.of(Problem.error(place, message)));
    }

    public boolean failed() {
        return value.isEmpty();
    }

    /** Of one that has failed. */
    public Problem firstError() {
        return problems.stream().filter(Problem::isError).findFirst().orElseThrow();
    }

    /** For callers who know that it cannot have failed. */
    public T orElseThrow() {
        return value.orElseThrow(() -> new IllegalStateException(problems.toString()));
    }

    public <U> Checked<U> map(Function<? super T, ? extends U> step) {
        return new Checked<>(value.map(step), problems);
    }

    /** Takes a next step that may fail too, and keeps the problems of both. */
    public <U> Checked<U> then(Function<? super T, Checked<U>> step) {
        Problems all = new Problems();
        Optional<U> next = all.take(this).flatMap(present -> all.take(step.apply(present)));
        return new Checked<>(next, all.toList());
    }
}
