package org.sojourn.export.sheet;

/**
 * How a cell looks.
 *
 * @param format Excel's number format
 */
public record Style(Role role, String format) {
    public static final String GENERAL = "General";

    /** What a cell is for. */
    public enum Role {
        PLAIN,
        TITLE,
        SECTION,
        HEADER,
        NOTE,
        NOTICE,
        INPUT,
        TOTAL,
        /** Words on as many lines as they need. */
        WRAPPED,
        /** A number, or words in a column of numbers. */
        FIGURE,
        ANSWER,
        ALARM
    }

    public static final Style PLAIN = new Style(Role.PLAIN, GENERAL);
    public static final Style TITLE = new Style(Role.TITLE, GENERAL);
    public static final Style SECTION = new Style(Role.SECTION, GENERAL);
    public static final Style HEADER = new Style(Role.HEADER, GENERAL);
    public static final Style NOTE = new Style(Role.NOTE, GENERAL);
    public static final Style NOTICE = new Style(Role.NOTICE, GENERAL);
    public static final Style INPUT = new Style(Role.INPUT, GENERAL);
    public static final Style TOTAL = new Style(Role.TOTAL, GENERAL);
    public static final Style ALARM = new Style(Role.ALARM, GENERAL);

    public static final Style WRAPPED = new Style(Role.WRAPPED, GENERAL);
    public static final Style FIGURE = new Style(Role.FIGURE, GENERAL);
    public static final Style ANSWER = new Style(Role.ANSWER, GENERAL);

    boolean wraps() {
        return role == Role.HEADER || role == Role.WRAPPED;
    }

    public Style shownAs(String format) {
        return new Style(role, format);
    }
}
