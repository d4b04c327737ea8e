package org.sojourn.io.json;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords Jackson's complaints, which speak of its own classes and options, for someone with a text editor. */
final class SyntaxMessages {
    private static final Pattern QUOTED = Pattern.compile("'(.{1,40}?)'");

    private SyntaxMessages() {}

    static String explain(String complaint) {
        String lower = complaint.toLowerCase(Locale.ROOT);
        if (lower.contains("end-of-input")) {
            return "The file ends before its JSON is complete. It may have been cut short.";
        }
        Matcher quoted = QUOTED.matcher(complaint);
        String found = quoted.find() ? " at " + quoted.group(1) : "";
        return "The JSON is broken" + found + " here. " + advice(lower);
    }

    private static String advice(String complaint) {
        if (complaint.contains("comment")) {
            return "JSON has no comments; use notes instead.";
        }
        if (complaint.contains("expecting comma")) {
            return "A comma or a closing bracket is missing before it.";
        }
        if (complaint.contains("double-quote")) {
            return "A key in straight double quotes should come next; no comma may follow the last entry.";
        }
        if (complaint.contains("colon")) {
            return "A colon should follow the key.";
        }
        if (complaint.contains("close marker")) {
            return "This bracket does not match the one that is open.";
        }
        if (complaint.contains("ctrl-char")) {
            return "A closing quote may be missing; within text, write a line break as \\n and a tab as \\t.";
        }
        if (complaint.contains("escape")) {
            return "Within text, write a backslash as \\\\.";
        }
        if (complaint.contains("numeric") || complaint.contains("number value")) {
            return "Write a number like 0.5 or 1e-3, and any other formula in double quotes.";
        }
        return "A value should come next. Text and formulas need straight double quotes; no comma may follow the last"
                + " entry.";
    }
}
