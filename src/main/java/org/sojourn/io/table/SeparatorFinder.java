package org.sojourn.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.io.text.Blanks;

/** Finds a text's separator: one that cuts most lines alike, and of those the one that leaves most numbers whole. */
final class SeparatorFinder {
    private static final int SAMPLE_LINES = 300;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);

    private SeparatorFinder() {}

    /**
     * How a separator fares.
     *
     * @param lines how many lines have the commonest number of cells, other than one
     * @param digits how many digits of those lines stand in cells that are numbers
     */
    private record Trial(Separator separator, int lines, long digits) {}

    static Separator find(String text) {
        Matcher declared = DECLARED.matcher(text);
        char symbol = declared.lookingAt() ? declared.group(1).charAt(0) : '\n';
        Stream<String> sample = text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES);
        return Arrays.stream(Separator.values())
                .filter(separator -> separator.symbol() == symbol)
                .findFirst()
                .orElseGet(() -> best(sample.toList()));
    }

    /** Empties the line by which a file tells Excel its separator, so that the others keep their numbers. */
    static String withoutDeclaration(String text) {
        Matcher declared = DECLARED.matcher(text);
        return declared.lookingAt() ? text.substring(declared.end() - 1) : text;
    }

    private static Separator best(List<String> lines) {
        if (isOneColumnOfNumbers(lines)) {
            return Separator.NONE;
        }
        List<Trial> trials = Arrays.stream(Separator.values())
                .map(separator -> trial(lines, separator))
                .toList();
        int most = trials.stream().mapToInt(Trial::lines).max().orElse(0);
        Trial best = new Trial(Separator.NONE, 0, -1);
        for (Trial trial : trials) {
            // Any prose has spaces in it, so they have more to prove
            boolean fits = trial.separator().isSpaces()
                    ? trial.lines() >= best.lines()
                            && (trial.digits() > 0 ? 2 * trial.lines() > lines.size() : trial.lines() == lines.size())
                    : 2 * trial.lines() > most && (trial.lines() > 1 || lines.size() < 3);
            if (fits
                    && (trial.digits() > best.digits()
                            || (trial.digits() == best.digits() && trial.lines() > best.lines()))) {
                best = trial;
            }
        }
        return best.separator();
    }

    /** A name over {@code 1,5} and {@code 2,25} is one column, not two without names. */
    private static boolean isOneColumnOfNumbers(List<String> lines) {
        return lines.size() > 1
                && !lines.get(0).matches(".*([,;|\t]|  ).*")
                && !CellNumbers.isNumber(lines.get(0).strip())
                && lines.stream()
                        .skip(1)
                        .map(Blanks::trimmed)
                        .allMatch(line -> Blanks.isMissing(line)
                                || (CellNumbers.isNumber(line)
                                        && !(line.contains(" ") && lines.get(0).contains(" "))));
    }

    private static Trial trial(List<String> lines, Separator separator) {
        Grid grid;
        try {
            String sample = String.join("\n", lines);
            // The sample may end within a quoted cell
            boolean open = sample.chars().filter(c -> c == '"').count() % 2 == 1;
            grid = TextSplitter.split(open ? sample + '"' : sample, separator, null);
        } catch (UnreadableFile notThisOne) {
            return new Trial(separator, 0, 0);
        }
        Map<Integer, List<Integer>> rowsBySize = IntStream.range(0, grid.rowCount())
                .filter(row -> grid.size(row) > 1)
                .boxed()
                .collect(Collectors.groupingBy(grid::size));
        int alike = rowsBySize.values().stream().mapToInt(List::size).max().orElse(0);
        long digits = rowsBySize.values().stream()
                .flatMap(List::stream)
                .flatMap(row -> grid.row(row).stream())
                .filter(CellNumbers::isNumber)
                .flatMapToInt(String::chars)
                .filter(Character::isDigit)
                .count();
        return new Trial(separator, alike, digits);
    }
}
