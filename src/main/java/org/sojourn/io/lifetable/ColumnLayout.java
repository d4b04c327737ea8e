package org.sojourn.io.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.io.table.Grid;
import org.sojourn.io.text.TypedNumber;

/**
 * A row an age, under headings in actuarial notation. The ONS sets the sexes side by side and gives each period a sheet,
 * the NCHS has a file for each, and the HMD stacks the periods under a column {@code Year}.
 */
final class ColumnLayout {
    private static final Pattern PERIOD =
            Pattern.compile("(?<!\\d)(1[7-9]|2[01])\\d\\d(\\s*[-–]\\s*(\\d\\d){1,2})?(?!\\d)");
    private static final Predicate<String> PROBABILITY = heading("(?i)n?q_?\\(?x\\)?");
    private static final Predicate<String> RATE = heading("(?i)n?m_?\\(?x\\)?");
    private static final Predicate<String> EXPECTANCY = heading("(?i)e_?\\(?x\\)?");
    private static final Predicate<String> AGE = heading("(?is)age\\b.*|x");
    private static final Predicate<String> YEAR = heading("(?i)year|period");
    private static final Predicate<String> SEX = heading("(?i)sex|gender");

    private final Cells cells;
    private final Grid grid;
    private final int header;
    private final String fileName;

    private ColumnLayout(Cells cells, int header, String fileName) {
        this.cells = cells;
        this.grid = cells.grid();
        this.header = header;
        this.fileName = fileName;
    }

    private static Predicate<String> heading(String pattern) {
        return Pattern.compile(pattern).asMatchPredicate();
    }

    /** Empty if the cells have another layout. */
    static List<Band> read(Cells cells, String fileName) {
        Grid grid = cells.grid();
        return IntStream.range(0, Math.min(grid.rowCount(), Cells.MOST_TITLE_ROWS))
                .filter(row -> grid.row(row).stream().anyMatch(PROBABILITY.or(RATE)))
                .mapToObj(row -> new ColumnLayout(cells, row, fileName).bands())
                .filter(bands -> !bands.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Band> bands() {
        int[] figures = columns(0, grid.width(), PROBABILITY).toArray();
        if (figures.length == 0) {
            figures = columns(0, grid.width(), RATE).toArray();
        }
        List<Band> bands = new ArrayList<>();
        // Each sex has a block of the same columns, with or without ages of its own
        int[] starts = blockStarts(figures);
        for (int block = 0; block < figures.length; block++) {
            int age = columns(0, figures[block], AGE)
                    .max()
                    .orElse(columns(0, grid.width(), AGE).min().orElse(-1));
            if (age >= 0) {
                int end = block + 1 < starts.length ? starts[block + 1] : grid.width();
                readBlock(age, starts[block], end, figures.length == 1, bands);
            }
        }
        return bands;
    }

    private int[] blockStarts(int[] figures) {
        int lead = figures[0]
                - columns(0, figures[0] + 1, PROBABILITY.or(RATE)).min().orElse(figures[0]);
        int[] starts = new int[figures.length];
        for (int block = 1; block < figures.length; block++) {
            starts[block] =
                    columns(figures[block - 1] + 1, figures[block], AGE).min().orElse(figures[block] - lead);
        }
        return starts;
    }

    private void readBlock(int ageColumn, int from, int to, boolean alone, List<Band> bands) {
        int probability = columns(from, to, PROBABILITY).min().orElse(-1);
        int rate = columns(from, to, RATE).min().orElse(-1);
        int expectancy = columns(from, to, EXPECTANCY).min().orElse(-1);
        int year = columns(0, grid.width(), YEAR).min().orElse(-1);
        int sex = columns(0, grid.width(), SEX).min().orElse(-1);
        Sex titledSex = titles(from, to, alone)
                .flatMap(title -> Sex.namedIn(title).stream())
                .findFirst()
                .orElse(null);
        String titledPeriod = titledPeriod();
        for (int row = header + 1; row < grid.rowCount(); row++) {
            OptionalInt age = Band.firstAge(grid.text(row, ageColumn));
            boolean hasFigure = TypedNumber.read(grid.text(row, Math.max(probability, rate)), Locale.ROOT)
                    .isPresent();
            if (age.isPresent()) {
                bands.add(new Band(
                        year < 0 ? titledPeriod : grid.text(row, year),
                        sex < 0 ? titledSex : sexOf(row, sex),
                        age.getAsInt(),
                        grid.text(row, ageColumn).matches("[\\d.]+")
                                && grid.text(header, probability).matches("[qQ].*"),
                        cells.figure(row, probability),
                        cells.figure(row, rate),
                        cells.figure(row, expectancy),
                        grid.spot(row)));
            } else if (hasFigure
                    && grid.size(row) >= grid.size(header) - 1
                    && !grid.text(row, 0).contains(":")) {
                cells.error(
                        row,
                        "\"" + grid.text(row, ageColumn) + "\" is not an age or a band of ages. A spreadsheet may"
                                + " have turned a band such as 1-4 into a date.");
            }
        }
    }

    private @Nullable Sex sexOf(int row, int column) {
        Optional<Sex> sex = Sex.namedIn(grid.text(row, column));
        if (sex.isEmpty()) {
            cells.error(row, "The sex \"" + grid.text(row, column) + "\" is not known. Write male, female or both.");
        }
        return sex.orElse(null);
    }

    /** What stands over some columns, nearest first; the descriptions of columns are not titles. */
    private Stream<String> titles(int from, int to, boolean withNames) {
        Stream<String> above = IntStream.iterate(header - 1, row -> row >= 0, row -> row - 1)
                .mapToObj(row -> IntStream.range(from, to)
                        .mapToObj(column -> grid.text(row, column))
                        .filter(text -> !text.startsWith("Total number"))
                        .collect(Collectors.joining(" ")));
        return Stream.concat(
                above, withNames ? Stream.of(Objects.toString(grid.origin().sheet(), ""), fileName) : Stream.empty());
    }

    private String titledPeriod() {
        return Stream.concat(Stream.of(Objects.toString(grid.origin().sheet(), "")), titles(0, grid.width(), false))
                .map(PERIOD::matcher)
                .filter(Matcher::find)
                .map(Matcher::group)
                .findFirst()
                .orElse(Objects.toString(grid.origin().sheet(), ""));
    }

    /** A heading merged over two rows stands in the upper one. */
    private IntStream columns(int from, int to, Predicate<String> heading) {
        return IntStream.range(from, to)
                .filter(column ->
                        heading.test(grid.text(grid.text(header, column).isEmpty() ? header - 1 : header, column)));
    }
}
