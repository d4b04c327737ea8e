package org.sojourn.core.model.problem;

/**
 * A user's mistake, in the user's words. It unwinds to whatever knows its place, and becomes a {@link Problem} there.
 * Any other exception is a fault of Sojourn's, and must never be taken for a failed value or an invalid draw.
 */
public class InvalidInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InvalidInput(String message) {
        super(message, null, false, false);
    }

    public String explanation() {
        return String.valueOf(getMessage());
    }
}
