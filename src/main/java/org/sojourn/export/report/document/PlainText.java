package org.sojourn.export.report.document;

import java.util.regex.Pattern;

/** Text that any page can hold. */
final class PlainText {
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");
    private static final Pattern NO_CHARACTER = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private PlainText() {}

    /** Line ends become {@code \n}, other control characters spaces, and what is no character the replacement mark. */
    static String of(String text) {
        String lines = LINE_END.matcher(text).replaceAll("\n");
        return NO_CHARACTER.matcher(CONTROL.matcher(lines).replaceAll(" ")).replaceAll("\uFFFD");
    }

    static String inOneLine(String text) {
        return of(text).replace('\n', ' ');
    }
}
