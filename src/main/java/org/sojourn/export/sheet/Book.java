package org.sojourn.export.sheet;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.util.TempFile;
import org.apache.poi.util.TempFileCreationStrategy;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.sojourn.core.model.Progress;
import org.sojourn.io.AtomicFile;

/** A workbook being put together. It is light until it is written. */
public final class Book {
    private static final int LONGEST_NAME = 31;
    private static final int ROWS_IN_MEMORY = 100;

    static {
        // POI's own way leaves a folder behind, and its files too if Sojourn is stopped.
        TempFile.setTempFileCreationStrategy(new TempFileCreationStrategy() {
            @Override
            public File createTempFile(String prefix, String suffix) throws IOException {
                return AtomicFile.deletedOnExit(Files.createTempFile(prefix, suffix))
                        .toFile();
            }

            @Override
            public File createTempDirectory(String prefix) throws IOException {
                return AtomicFile.deletedOnExit(Files.createTempDirectory(prefix))
                        .toFile();
            }
        });
    }

    private final List<Tab> tabs = new ArrayList<>();

    /** The sheet gets the nearest name to this that Excel allows and no other sheet has. */
    public Tab add(String name) {
        // Excel allows more, but other programs stumble over some of it in formulas.
        String allowed = name.replaceAll(
                        "(?:[^\\p{L}\\p{N}(),.+%_-]|[\\x{10000}-\\x{10FFFF}]|_(?=x\\p{XDigit}{4}_))+", " ")
                .strip();
        String free = shortened(allowed.isEmpty() ? "Sheet" : allowed, "");
        for (int copy = 2; isTaken(free); copy++) {
            free = shortened(allowed, " " + copy);
        }
        Tab tab = new Tab(free);
        tabs.add(tab);
        return tab;
    }

    public void writeTo(OutputStream out, Progress progress) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(new XSSFWorkbook(), ROWS_IN_MEMORY, false, true)) {
            // Some readers refuse the 64-bit archive that POI would always write.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            Styles styles = new Styles(workbook.getXSSFWorkbook());
            for (Tab tab : tabs) {
                progress.stopIfCancelled();
                workbook.createSheet(tab.name());
            }
            for (Tab tab : tabs) {
                SXSSFSheet sheet = workbook.getSheet(tab.name());
                try {
                    new TabWriter(tab, sheet, styles).write(progress);
                } finally {
                    // Or every sheet's last rows stay in memory, and POI fails on them when a cancelled workbook is
                    // closed.
                    sheet.flushRows();
                }
            }
            workbook.setForceFormulaRecalculation(true);
            workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Sojourn");
            workbook.write(out);
        }
    }

    private boolean isTaken(String name) {
        // Excel keeps this one for itself.
        return name.equalsIgnoreCase("History")
                || tabs.stream().anyMatch(tab -> tab.name().equalsIgnoreCase(name));
    }

    private static String shortened(String name, String ending) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME - ending.length()))
                        .strip()
                + ending;
    }
}
