package org.sojourn.core.model.problem;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Keyed;

/** A mistake in a project, or a doubt about it. The message says what is wrong, with the numbers, and what to do. */
public record Problem(Severity severity, Place place, String message, @Nullable Remedy remedy) implements Serializable {
    /** An error stops a run; a warning does not. */
    public enum Severity implements Keyed {
        ERROR,
        WARNING
    }

    public Problem(Severity severity, Place place, String message) {
        this(severity, place, message, null);
    }

    public static Problem error(Place place, String message) {
        return new Problem(Severity.ERROR, place, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(Severity.WARNING, place, message);
    }

    public Problem mendedBy(@Nullable Remedy remedy) {
        return new Problem(severity, place, message, remedy);
    }

    /** With one more sentence. */
    public Problem adding(String sentence) {
        return new Problem(severity, place, message + " " + sentence, remedy);
    }

    /** The kind of modelling mistake, if it is one. */
    public @Nullable Trap trap() {
        return remedy instanceof Trap trap ? trap : null;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place in words, then the message: for quoting within another message. */
    public String quoted() {
        return PlaceWords.of(place) + ": " + message;
    }

    @Override
    public String toString() {
        return severity.key() + ": " + place + ": " + message;
    }
}
