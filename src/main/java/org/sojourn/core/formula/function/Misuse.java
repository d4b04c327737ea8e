package org.sojourn.core.formula.function;

/** A call or operator that cannot mean anything. It unwinds to the compiler, which makes it a finding at the call. */
public final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Misuse(String message) {
        super(message, null, false, false);
    }

    public String explanation() {
        return String.valueOf(getMessage());
    }
}
