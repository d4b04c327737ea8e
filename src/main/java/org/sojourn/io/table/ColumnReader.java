package org.sojourn.io.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.io.text.Blanks;
import org.sojourn.io.text.DecimalMark;

/** Reads one column's cells under both decimal marks, so that the table can choose between them on the evidence. */
final class ColumnReader {
    /** Stands for a formula that was saved without its result. */
    static final String NOT_CALCULATED = "#NOT CALCULATED";

    private static final Set<String> PLACEHOLDERS =
            Set.of("-", "–", "—", "..", "...", "…", ":", "?", "na", "n.a.", "None");
    private static final Pattern WITH_UNIT = Pattern.compile("-?[\\d.,]*\\d ?[\\p{L}°][\\p{L}/ ]*");

    private final Grid grid;
    private final List<Integer> rows;
    private final int column;
    private final String name;
    private final Doubts doubts;
    private final Map<DecimalMark, double[]> values = new EnumMap<>(DecimalMark.class);
    private final Map<DecimalMark, Integer> firstProof = new EnumMap<>(DecimalMark.class);
    private int firstAmbiguous = -1;
    private int numbers;
    private int words;

    ColumnReader(Grid grid, List<Integer> rows, int column, String name, Doubts doubts) {
        this.grid = grid;
        this.rows = rows;
        this.column = column;
        this.name = name;
        this.doubts = doubts;
        double[] point = new double[rows.size()];
        double[] comma = new double[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            point[i] = grid.number(rows.get(i), column, DecimalMark.POINT);
            comma[i] = grid.number(rows.get(i), column, DecimalMark.COMMA);
            tally(i, point[i], comma[i]);
        }
        values.put(DecimalMark.POINT, point);
        values.put(DecimalMark.COMMA, comma);
    }

    static boolean isPlaceholder(String text) {
        return PLACEHOLDERS.contains(text);
    }

    private void tally(int i, double point, double comma) {
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            words += isWord(i) ? 1 : 0;
            return;
        }
        numbers++;
        if (Double.isNaN(point) || Double.isNaN(comma)) {
            firstProof.putIfAbsent(Double.isNaN(comma) ? DecimalMark.POINT : DecimalMark.COMMA, i);
        } else if (point != comma && firstAmbiguous < 0) {
            firstAmbiguous = i;
        }
    }

    /** The marks that some number of this column can only be read with. */
    Set<DecimalMark> provenMarks() {
        return isNumeric() ? firstProof.keySet() : Set.of();
    }

    /** Reads with the given mark, else the column's own, else the one that the rest of the table proves. */
    Column read(@Nullable DecimalMark given, Set<DecimalMark> inTable) {
        find(i -> text(i).equals(NOT_CALCULATED))
                .ifPresent(i -> doubts.error(
                        spot(i),
                        "This formula was saved without its result. Open the workbook and save it again.",
                        Doubt.Remedy.NONE));
        if (!isNumeric()) {
            warnOfUnits();
            find(i -> CellNumbers.isNumber(text(i)))
                    .ifPresent(i -> warnOfText(i, " was kept as text, as most of its column is text."));
            return asText(Blanks::isMissing);
        }
        double[] chosen = Objects.requireNonNull(values.get(given == null ? mark(inTable) : given));
        Column.Builder cells = new Column.Builder(name);
        for (int i = 0; i < chosen.length; i++) {
            if (Double.isNaN(chosen[i]) && isWord(i)) {
                cells.addText(text(i));
            } else {
                cells.addNumber(chosen[i]);
            }
        }
        warnOfOddCells(chosen);
        return cells.build();
    }

    Column asText(Predicate<String> isEmpty) {
        Column.Builder cells = new Column.Builder(name);
        Map<String, String> shared = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String text = text(i);
            if (isEmpty.test(text)) {
                cells.addEmpty();
            } else {
                cells.addText(shared.computeIfAbsent(text, Function.identity()));
            }
        }
        return cells.build();
    }

    private boolean isNumeric() {
        return numbers > 0 && numbers >= words;
    }

    private DecimalMark mark(Set<DecimalMark> inTable) {
        if (firstProof.size() > 1) {
            int comma = firstProof.getOrDefault(DecimalMark.COMMA, 0);
            int point = firstProof.getOrDefault(DecimalMark.POINT, 0);
            doubts.error(
                    spot(comma),
                    quoted(comma) + " has a decimal comma, but " + quoted(point) + " (" + grid.spot(rows.get(point))
                            + ") has a decimal point. Correct the file, or choose the decimal mark.",
                    Doubt.Remedy.DECIMAL);
            return DecimalMark.POINT;
        }
        Set<DecimalMark> proven = firstProof.isEmpty() ? inTable : firstProof.keySet();
        if (proven.size() == 1) {
            return proven.iterator().next();
        }
        return firstAmbiguous < 0 ? DecimalMark.POINT : guess(firstAmbiguous, proven.isEmpty());
    }

    /** Nothing in the table tells {@code 1,234} from {@code 1.234}, so only the file's other habits can. */
    private DecimalMark guess(int i, boolean consistent) {
        Separator separator = grid.origin().separator();
        boolean hasComma = text(i).contains(",");
        boolean sterlingOrDollars = hasComma && text(i).matches(".*[£$].*");
        if (consistent && (sterlingOrDollars || (separator == Separator.COMMA && !hasComma))) {
            return DecimalMark.POINT;
        }
        String twoWays = quoted(i) + " is " + reading(i, DecimalMark.POINT) + " with a decimal point, and "
                + reading(i, DecimalMark.COMMA) + " with a decimal comma.";
        if (consistent && (separator == Separator.COMMA || (!hasComma && separator != Separator.SEMICOLON))) {
            doubts.warning(spot(i), twoWays + " The point was taken.", Doubt.Remedy.DECIMAL);
            return DecimalMark.POINT;
        }
        doubts.error(spot(i), twoWays + " Choose the decimal mark.", Doubt.Remedy.DECIMAL);
        return separator == Separator.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private void warnOfOddCells(double[] chosen) {
        IntPredicate isText = i -> Double.isNaN(chosen[i]) && isWord(i);
        find(isText).ifPresent(i -> {
            long more = IntStream.range(i + 1, rows.size()).filter(isText).count();
            String others = more == 0 ? "." : ", as were " + Numbers.count(more) + " more.";
            warnOfText(i, " is not a number, in a column of numbers. It was kept as text" + others);
        });
        find(i -> Double.isNaN(chosen[i]) && isPlaceholder(text(i)))
                .ifPresent(i -> warn(i, " was read as an empty cell, not as 0."));
        IntPredicate counts = i -> !Double.isNaN(chosen[i]) && chosen[i] != 0;
        find(counts.and(i -> text(i).endsWith("%"))).ifPresent(percent -> find(counts.and(i -> !text(i).endsWith("%")))
                .ifPresent(i -> warn(
                        i, " has no percent sign, as " + quoted(percent) + " has, so it was not divided by 100.")));
        IntPredicate isMoney = counts.and(i -> currency(i) != 0);
        find(isMoney).ifPresent(one -> find(isMoney.and(i -> currency(i) != currency(one)))
                .ifPresent(
                        i -> warn(i, " and " + quoted(one) + " are in different currencies. Nothing was converted.")));
    }

    /** The sentence starts with the cell's text. */
    private void warn(int i, String rest) {
        doubts.warning(spot(i), quoted(i) + rest, Doubt.Remedy.NONE);
    }

    private void warnOfText(int i, String rest) {
        doubts.warning(spot(i), quoted(i) + rest, Doubt.Remedy.TEXT_COLUMNS);
    }

    private void warnOfUnits() {
        OptionalInt first = find(this::isWord);
        if (first.isPresent()
                && find(i -> isWord(i) && !WITH_UNIT.matcher(text(i)).matches()).isEmpty()) {
            warnOfText(
                    first.getAsInt(),
                    " has a unit, so the column was kept as text. To calculate with it, move the unit to the column's name.");
        }
    }

    private int currency(int i) {
        return text(i).chars()
                .filter(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)
                .findFirst()
                .orElse(0);
    }

    private OptionalInt find(IntPredicate test) {
        return IntStream.range(0, rows.size()).filter(test).findFirst();
    }

    private boolean isWord(int i) {
        String text = text(i);
        return !Blanks.isMissing(text) && !isPlaceholder(text);
    }

    private String reading(int i, DecimalMark mark) {
        return Numbers.exact(grid.number(rows.get(i), column, mark));
    }

    private String text(int i) {
        return grid.text(rows.get(i), column);
    }

    private String quoted(int i) {
        return Doubts.quoted(text(i));
    }

    private String spot(int i) {
        return grid.spot(rows.get(i)) + ", column " + name;
    }
}
