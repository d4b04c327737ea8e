package org.sojourn.export.workbook.cell;

/** What Excel would show as an error. It travels as Excel's errors do, and remembers where it began. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String origin;

    Fault(String reason) {
        this(reason, "");
    }

    private Fault(String reason, String origin) {
        super(reason, null, false, false);
        this.origin = origin;
    }

    Fault from(String cell) {
        return origin.isEmpty() ? new Fault(String.valueOf(getMessage()), cell) : this;
    }

    /** The title of the first cell with the error. */
    public String origin() {
        return origin;
    }
}
