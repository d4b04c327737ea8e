package org.sojourn.core.model;

/** The free text that anything with a name may carry. */
public record About(String label, String notes, String source) {
    public static final About NONE = new About("", "", "");

    public About withLabel(String label) {
        return new About(label, notes, source);
    }

    public About withNotes(String notes) {
        return new About(label, notes, source);
    }

    public About withSource(String source) {
        return new About(label, notes, source);
    }

    /** For a duplicate, whose label must tell it from the original. */
    public About ofCopy() {
        return withLabel(label.isBlank() ? "" : label + " (copy)");
    }
}
