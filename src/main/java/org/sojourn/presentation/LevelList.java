package org.sojourn.presentation;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.model.Level;

/** A tracker's levels on one line, as they are shown and typed: {@code 0, 1, 2} or {@code mild, severe}. */
public final class LevelList {
    private static final Pattern ITEM = Pattern.compile("\\G\\s*(?:\"((?:[^\"]|\"\")*+)\"|([^,\"]+?))\\s*(?:,|$)");
    private static final Pattern NUMBER = Pattern.compile("-?(?:\\d{1,300}(?:\\.\\d*)?|\\.\\d+)");

    private LevelList() {}

    /** A text is in quotes only where it would be misread without them. */
    public static String written(List<Level> levels) {
        return levels.stream()
                .map(level -> read(level.name()).equals(Optional.of(List.of(level)))
                        ? level.name()
                        : '"' + level.name().replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(", "));
    }

    /** Numbers if all are numbers, else texts. Empty if a quote is unmatched, or a level is missing between commas. */
    public static Optional<List<Level>> read(String typed) {
        String line = typed.strip();
        List<MatchResult> items = ITEM.matcher(line).results().toList();
        if ((items.isEmpty() ? 0 : items.get(items.size() - 1).end()) < line.length()) {
            return Optional.empty();
        }
        boolean numbers = items.stream()
                .allMatch(item ->
                        item.group(2) != null && NUMBER.matcher(item.group(2)).matches());
        return Optional.of(items.stream()
                .map(item -> numbers
                        ? Level.of(Double.parseDouble(item.group(2)))
                        : Level.of(
                                item.group(2) != null
                                        ? item.group(2)
                                        : item.group(1).replace("\"\"", "\"")))
                .toList());
    }
}
