package org.sojourn.io.lifetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.About;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.io.table.Grid;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;

/** The life tables of one file, by period. */
public final class LifeTables {
    public static final String AGE = "age";
    public static final String SEX = "sex";
    public static final String QX = "qx";
    private static final int PERIODS_LISTED = 6;

    private final String fileName;
    private final Map<String, Edition> byPeriod;

    private record Edition(String source, List<Band> bands) {}

    private LifeTables(String fileName, Map<String, Edition> byPeriod) {
        this.fileName = fileName;
        this.byPeriod = byPeriod;
    }

    /** Looks through the chosen sheet, or all of them. */
    public static Checked<LifeTables> find(TableFile file, TableOptions options) {
        List<TableOptions> sheets = options.sheet() != null || file.sheetNames().isEmpty()
                ? List.of(options)
                : file.sheetNames().stream().map(options::withSheet).toList();
        Problems problems = new Problems();
        Map<String, Edition> byPeriod = new TreeMap<>(Comparator.reverseOrder());
        for (TableOptions sheet : sheets) {
            problems.take(file.grid(sheet)).ifPresent(grid -> {
                Cells cells = new Cells(grid, options.decimal(), file.name(), problems);
                List<Band> who = WhoLayout.read(cells);
                List<Band> bands = who.isEmpty() ? ColumnLayout.read(cells, file.shortName()) : who;
                String source =
                        who.isEmpty() ? source(grid, file) : "WHO Global Health Observatory, " + file.shortName();
                bands.forEach(band -> byPeriod.computeIfAbsent(
                                band.period(), period -> new Edition(source, new ArrayList<>()))
                        .bands()
                        .add(band));
            });
        }
        if (byPeriod.isEmpty() && !problems.hasErrors()) {
            problems.error(
                    Place.inFile(file.name(), ""),
                    "No life table was found. Sojourn knows the layouts of the ONS, NCHS, WHO and HMD, and any table with"
                            + " columns called age and qx or mx.");
        }
        return problems.around(new LifeTables(file.name(), byPeriod));
    }

    /** Whether a table has the columns that {@link #table} gives. */
    public static boolean isLifeTable(DataTable table) {
        return table.columnNames().containsAll(List.of(AGE, QX));
    }

    /** The latest first. A file that names no period has one, which is blank. */
    public List<String> periods() {
        return List.copyOf(byPeriod.keySet());
    }

    /** The period may be null where there is only one. */
    public Checked<DataTable> table(@Nullable String period) {
        String chosen = period == null && byPeriod.size() == 1 ? periods().get(0) : period;
        Edition edition = chosen == null ? null : byPeriod.get(chosen);
        if (chosen == null || edition == null) {
            String fault = chosen == null
                    ? "The file has " + byPeriod.size() + " periods."
                    : "There is no period " + chosen + ".";
            return Checked.error(Place.inFile(fileName, ""), fault + " Choose one of " + listOfPeriods() + ".");
        }
        Problems problems = new Problems();
        List<Column> columns = new YearlyRows(fileName, problems).of(edition.bands());
        String source = edition.source().contains(chosen) ? edition.source() : edition.source() + ", " + chosen;
        return problems.around(new DataTable("mortality", About.NONE.withSource(source), columns));
    }

    private String listOfPeriods() {
        List<String> all = periods();
        return all.size() <= PERIODS_LISTED
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, PERIODS_LISTED - 1)) + " … " + all.get(all.size() - 1);
    }

    /** The publisher, where the file shows who it is, and the file's own title. */
    private static String source(Grid grid, TableFile file) {
        String title = line(grid, 0).replaceFirst("\\s*Last modified.*", "");
        String top = line(grid, 0) + " " + line(grid, 1) + " " + line(grid, 2);
        boolean titled = !title.matches("(?i)|.*\\b(qx|mx)\\b.*");
        String publisher = "";
        if (title.startsWith("National Life Tables")) {
            publisher = "Office for National Statistics, ";
        } else if (IntStream.range(Math.max(0, grid.rowCount() - 5), grid.rowCount())
                .anyMatch(row -> line(grid, row).contains("NCHS"))) {
            publisher = "National Center for Health Statistics, ";
        } else if (top.contains("Year Age mx qx ax lx dx Lx Tx ex")) {
            publisher = "Human Mortality Database, ";
        }
        return publisher + (titled ? title : file.shortName());
    }

    private static String line(Grid grid, int row) {
        return String.join(" ", grid.row(row)).strip();
    }
}
