package org.sojourn.export.r;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.model.Numbers;

/**
 * Values as R source. Letters of any script are written as their UTF-8 bytes and never as Unicode escapes: R then reads
 * a name the same way in a text, in backticks and in any locale.
 */
final class RText {
    private static final int WIDTH = 110;

    /** Rscript parses a statement anew after each of its lines, so a long column gets longer lines and not more of them. */
    private static final int MOST_LINES = 60;

    private static final Pattern WRAPPED = Pattern.compile("(?s).{1," + WIDTH + "}(\\s|\\z)|\\S+");
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_.]*");
    private static final Set<String> RESERVED = Set.of(
            "if else repeat while function for in next break TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_ NA_complex_"
                    .split(" ", -1));

    private RText() {}

    static String text(String text) {
        return quoted(text, '"');
    }

    static String name(String name) {
        return PLAIN_NAME.matcher(name).matches() && !RESERVED.contains(name) ? name : quoted(name, '`');
    }

    static String number(double number) {
        return Double.isNaN(number) ? "NA" : Numbers.exact(number).replace("Infinity", "Inf");
    }

    static String named(String name, String value) {
        return name(name) + " = " + value;
    }

    /** The text as lines of comment; nothing for blank text. */
    static String comment(String text) {
        StringBuilder comment = new StringBuilder();
        text.lines()
                .flatMap(line -> WRAPPED.matcher(line).results().map(MatchResult::group))
                .filter(line -> !line.isBlank())
                .forEach(line -> {
                    comment.append("# ");
                    line.strip()
                            .codePoints()
                            .forEach(letter -> comment.appendCodePoint(isHidden(letter) ? ' ' : letter));
                    comment.append('\n');
                });
        return comment.toString();
    }

    /** A heading that RStudio's outline lists. */
    static String heading(String title) {
        return "\n# " + title + " " + "-".repeat(WIDTH - 3 - title.length()) + "\n\n";
    }

    /** On one line if that is short, else an argument a line. */
    static String call(String function, List<String> arguments) {
        String line = function + "(" + String.join(", ", arguments) + ")";
        return arguments.isEmpty() || (line.length() <= WIDTH - 20 && !line.contains("\n"))
                ? line
                : function + "(\n" + indented(String.join(",\n", arguments)) + "\n)";
    }

    static String texts(List<String> texts) {
        return vector(texts.stream().map(RText::text).toList());
    }

    static String numbers(double[] numbers) {
        return vector(Arrays.stream(numbers).mapToObj(RText::number).toList());
    }

    /** A square one. */
    static String matrix(int size, ToDoubleBiFunction<Integer, Integer> cell) {
        IntFunction<String> line = row -> numbers(size, column -> cell.applyAsDouble(row, column));
        return call("rbind", IntStream.range(0, size).mapToObj(line).toList());
    }

    static String numbers(int count, IntToDoubleFunction number) {
        return numbers(IntStream.range(0, count).mapToDouble(number).toArray());
    }

    /** As many cells to a line as fit. */
    static String vector(List<String> cells) {
        long length = cells.stream().mapToLong(cell -> cell.length() + 2).sum();
        if (length <= WIDTH - 20) {
            return "c(" + String.join(", ", cells) + ")";
        }
        long width = Math.max(WIDTH, length / MOST_LINES);
        StringBuilder lines = new StringBuilder();
        int start = 0;
        for (String cell : cells) {
            if (lines.length() > 0) {
                boolean full = lines.length() - start + cell.length() > width;
                lines.append(full ? ",\n" : ", ");
                start = full ? lines.length() : start;
            }
            lines.append(cell);
        }
        return "c(\n" + indented(lines.toString()) + "\n)";
    }

    private static String indented(String lines) {
        return "  " + lines.replace("\n", "\n  ");
    }

    private static String quoted(String text, char quote) {
        StringBuilder quoted = new StringBuilder().append(quote);
        text.codePoints().forEach(letter -> {
            if (letter == quote || letter == '\\') {
                quoted.append('\\').append((char) letter);
            } else if (letter == '\n') {
                quoted.append("\\n");
            } else if (isHidden(letter)) {
                // No text in R can hold the character 0.
                for (byte part : Character.toString(letter == 0 ? ' ' : letter).getBytes(StandardCharsets.UTF_8)) {
                    quoted.append(String.format(Locale.ROOT, "\\x%02x", part & 0xff));
                }
            } else {
                quoted.appendCodePoint(letter);
            }
        });
        return quoted.append(quote).toString();
    }

    /** Includes the marks of writing direction, which R's parser refuses. */
    private static boolean isHidden(int letter) {
        int type = Character.getType(letter);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }

    /** With an argument for each item. */
    static <T> String call(String function, Collection<T> items, Function<T, String> argument) {
        return call(function, items.stream().map(argument).toList());
    }
}
