package org.sojourn.io.heemod;

/** Unwinds the translation of a formula that has no counterpart. Its message says which part, for the user. */
final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Untranslatable(String message) {
        super(message, null, false, false);
    }
}
