package org.sojourn.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.io.Encodings;
import org.sojourn.io.InputFile;

/** A CSV, TSV, text or Excel file, or pasted text, held in memory so that it can be read again with other options. */
public final class TableFile {
    private static final int SHEETS_LISTED = 8;

    /** Held, as a logger that nobody holds forgets its level. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    private final String name;
    private final byte[] bytes;
    private final @Nullable Sheets sheets;

    private TableFile(String name, byte[] bytes, @Nullable Sheets sheets) {
        this.name = name;
        this.bytes = bytes;
        this.sheets = sheets;
    }

    public static Checked<TableFile> open(Path file) {
        String name = file.toString();
        // POI logs harmless things, and a stack trace for damage that gets a message anyway.
        POI_LOG.setLevel(Level.OFF);
        return InputFile.bytes(file)
                .then(bytes -> guarded(name, () -> Checked.of(new TableFile(name, bytes, Sheets.open(bytes)))));
    }

    /** Text from the clipboard; {@code name} is for messages and the table. */
    public static TableFile ofText(String text, String name) {
        return new TableFile(name, text.getBytes(StandardCharsets.UTF_8), null);
    }

    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String shortName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Empty unless it is a workbook. */
    public List<String> sheetNames() {
        return sheets == null ? List.of() : sheets.names();
    }

    /** The raw cells of the chosen sheet, or of the first, for readers of a layout of their own. */
    public synchronized Checked<Grid> grid(TableOptions options) {
        return guarded(name, () -> sheets == null ? textGrid(options) : sheetGrid(sheets, options.sheet()));
    }

    /** Fails only where there is nothing to show; a reading may still hold errors. */
    public Checked<TableReading> read(TableOptions options) {
        Doubts doubts = new Doubts(name);
        Checked<Grid> cells =
                sheetNames().size() > 1 && options.sheet() == null ? likeliestSheet(doubts) : grid(options);
        return cells.then(grid -> guarded(name, () -> {
            if (grid.filledRows().findAny().isEmpty()) {
                return Checked.error(
                        Place.inFile(name, ""),
                        "There is no table: the " + (sheets == null ? "file" : "sheet") + " is empty.");
            }
            if (options.encoding() == null
                    && Encodings.WINDOWS_1252.equals(grid.origin().encoding())) {
                String message = "The file is not UTF-8, and was read as Windows-1252. Check its accents.";
                doubts.warning("", message, Doubt.Remedy.ENCODING);
            }
            return Checked.of(GridReader.read(grid, shortName().replaceFirst("\\.\\w{1,4}$", ""), options, doubts));
        }));
    }

    private Checked<Grid> textGrid(TableOptions options) {
        if (options.sheet() != null) {
            return Checked.error(Place.inFile(name, ""), "This is a text file, which has no sheets.");
        }
        Charset encoding = Objects.requireNonNullElseGet(options.encoding(), () -> Encodings.detect(bytes));
        return Encodings.decode(bytes, encoding, name).map(text -> {
            if (text.substring(0, Math.min(200, text.length()))
                    .matches("(?is)\\s*(<(\\?xml|!doctype|html|table)|%PDF|[\\[{]\\s*[\"{]).*")) {
                throw new UnreadableFile(
                        "This is HTML, XML, JSON or PDF, not a table. Save it from a spreadsheet as .xlsx or CSV.");
            }
            Separator separator = Objects.requireNonNullElseGet(options.separator(), () -> SeparatorFinder.find(text));
            return TextSplitter.split(SeparatorFinder.withoutDeclaration(text), separator, encoding);
        });
    }

    private Checked<Grid> sheetGrid(Sheets workbook, @Nullable String wanted) {
        List<String> names = workbook.names();
        for (int sheet = 0; sheet < names.size(); sheet++) {
            if (wanted == null || names.get(sheet).strip().equalsIgnoreCase(wanted.strip())) {
                return Checked.of(workbook.grid(sheet));
            }
        }
        return Checked.error(
                Place.inFile(name, ""), Spelling.noSuch("sheet", String.valueOf(wanted), names) + " " + listOfSheets());
    }

    /** The one sheet with numbers in columns; failing any, the one with anything. */
    private Checked<Grid> likeliestSheet(Doubts doubts) {
        List<Grid> tables = new ArrayList<>();
        List<Grid> others = new ArrayList<>();
        for (Iterator<String> names = sheetNames().iterator(); names.hasNext() && tables.size() < 2; ) {
            Checked<Grid> sheet = grid(TableOptions.AUTOMATIC.withSheet(names.next()));
            if (sheet.failed()) {
                return sheet;
            }
            Grid grid = sheet.orElseThrow();
            if (new Shape(grid).hasNumericColumns()) {
                tables.add(grid);
            } else if (grid.filledRows().findAny().isPresent()) {
                others.add(grid);
            }
        }
        List<Grid> candidates = tables.isEmpty() ? others : tables;
        if (candidates.size() > 1) {
            doubts.error("", "More than one sheet holds a table. Choose one. " + listOfSheets(), Doubt.Remedy.SHEET);
        } else if (tables.size() + others.size() > 1) {
            String only = tables.get(0).origin().sheet();
            doubts.warning("", "Only the sheet " + only + " has numbers, so it was read.", Doubt.Remedy.SHEET);
        }
        return candidates.isEmpty() ? grid(TableOptions.AUTOMATIC) : Checked.of(candidates.get(0));
    }

    private String listOfSheets() {
        List<String> names = sheetNames();
        return "The sheets are " + String.join(", ", names.subList(0, Math.min(SHEETS_LISTED, names.size())))
                + (names.size() > SHEETS_LISTED ? " and " + (names.size() - SHEETS_LISTED) + " more." : ".");
    }

    private static <T> Checked<T> guarded(String name, Supplier<Checked<T>> work) {
        try {
            return InputFile.withinMemory(name, work);
        } catch (UnreadableFile fault) {
            return Checked.error(Place.inFile(name, ""), String.valueOf(fault.getMessage()));
        }
    }
}
