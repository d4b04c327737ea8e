package org.sojourn.export.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook being put together. It is light until it is written. */
public final class Book {
    private static final int LONGEST_NAME = 31;

    private final List<Tab> tabs = new ArrayList<>();

    /** The sheet gets the nearest name to this that Excel allows and no other sheet has. */
    public Tab add(String name) {
        String allowed = name.replaceAll("[\\p{Cc}\\\\/?*\\[\\]:'\\x{10000}-\\x{10FFFF}]", " ")
                .strip();
        String free = shortened(allowed.isEmpty() ? "Sheet" : allowed, "");
        for (int copy = 2; isTaken(free); copy++) {
            free = shortened(allowed, " " + copy);
        }
        Tab tab = new Tab(free);
        tabs.add(tab);
        return tab;
    }

    public void writeTo(OutputStream out) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(new XSSFWorkbook())) {
            Styles styles = new Styles(workbook.getXSSFWorkbook());
            for (Tab tab : tabs) {
                Sheet sheet = workbook.createSheet(tab.name());
                sheet.createFreezePane(tab.frozenColumns(), tab.frozenRows());
                for (int r = 0; r < tab.rowCount(); r++) {
                    Row row = sheet.createRow(r);
                    for (int c = 0; c < tab.columnCount(r); c++) {
                        Content content = tab.at(r, c);
                        if (content != null) {
                            Cell cell = row.createCell(c);
                            cell.setCellStyle(styles.of(content.style()));
                            if (content.value() instanceof Double number) {
                                cell.setCellValue(number);
                            } else if (content.value() instanceof String text) {
                                cell.setCellValue(text);
                            }
                        }
                    }
                }
                sheet.setDefaultColumnWidth(16);
            }
            workbook.write(out);
        }
    }

    private boolean isTaken(String name) {
        return tabs.stream().anyMatch(tab -> tab.name().equalsIgnoreCase(name));
    }

    private static String shortened(String name, String ending) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME - ending.length()))
                        .strip()
                + ending;
    }
}
