package org.sojourn.export.sheet;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.sojourn.core.model.Progress;

/** Hands one sheet to POI, with columns as wide and headers as high as their text needs. */
final class TabWriter {
    /** What XML cannot hold is written as _x0007_, and so is the underscore of a text that only looks like that. */
    private static final Pattern ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    private static final int NARROWEST = 13;
    private static final int WIDEST = 60;
    private static final int ROWS_MEASURED = 500;
    private static final int ROWS_UNDER_HEADER = 30;
    private static final int WIDEST_PAGE = 330;

    private final Tab tab;
    private final Sheet sheet;
    private final Styles styles;
    private final int[] widths;

    TabWriter(Tab tab, Sheet sheet, Styles styles) {
        this.tab = tab;
        this.sheet = sheet;
        this.styles = styles;
        int columns =
                IntStream.range(0, tab.rowCount()).map(tab::columnCount).max().orElse(0);
        widths = IntStream.range(0, columns)
                .map(column -> tab.widths.getOrDefault(column, fitted(column)))
                .toArray();
    }

    void write(Progress progress) {
        for (int r = 0; r < tab.rowCount(); r++) {
            progress.stopIfCancelled();
            Row row = sheet.createRow(r);
            int lines = 1;
            for (int c = 0; c < tab.columnCount(r); c++) {
                Content content = tab.at(r, c);
                if (content != null) {
                    fill(row.createCell(c), content, isWords(r, c, content));
                    lines = Math.max(lines, lines(content, widths[c]));
                }
            }
            if (lines > 1) {
                row.setHeightInPoints(Math.min(400, 4 + 13 * lines));
            }
        }
        arrange(progress);
        for (Tab.Definition definition : tab.definitions) {
            progress.stopIfCancelled();
            define(definition);
        }
        tab.choices.forEach(this::offer);
        tab.fadings.forEach(this::fade);
    }

    /** Whether a cell is aligned as text. A header is aligned as the first cell under it. */
    private boolean isWords(int row, int column, Content content) {
        return switch (content.style().role()) {
            case INPUT, FIGURE, ANSWER -> false;
            case WRAPPED -> true;
            case HEADER ->
                IntStream.range(row + 1, Math.min(tab.rowCount(), row + ROWS_UNDER_HEADER))
                        .filter(below -> tab.at(below, column) != null)
                        .limit(1)
                        .anyMatch(below -> isWords(below, column, Objects.requireNonNull(tab.at(below, column))));
            default -> content.value() instanceof String;
        };
    }

    private void fill(Cell cell, Content content, boolean words) {
        cell.setCellStyle(styles.of(content.style(), words));
        if (content.value() instanceof Double number) {
            cell.setCellValue(number);
        } else if (content.value() instanceof String text) {
            String escaped = ESCAPE.matcher(text)
                    .replaceAll(found ->
                            String.format("_x%04X_", (int) found.group().charAt(0)));
            cell.setCellValue(escaped.substring(0, Math.min(Tab.LONGEST_TEXT, escaped.length())));
        } else if (!content.formula().isEmpty()) {
            cell.setCellErrorValue(FormulaError.NA.getCode());
        }
        if (!content.formula().isEmpty()) {
            cell.setCellFormula(content.formula());
        }
    }

    private void arrange(Progress progress) {
        for (int column = 0; column < widths.length; column++) {
            progress.stopIfCancelled();
            sheet.setColumnWidth(column, 256 * widths[column]);
        }
        sheet.createFreezePane(tab.frozenColumns, tab.frozenRows);
        sheet.setDisplayGridlines(tab.frozenRows > 0);
        PrintSetup print = sheet.getPrintSetup();
        print.setLandscape(true);
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.setFitToPage(true);
        print.setFitWidth((short) (1 + IntStream.of(widths).sum() / WIDEST_PAGE));
        print.setFitHeight((short) 0);
    }

    private void define(Tab.Definition definition) {
        Name name = sheet.getWorkbook().createName();
        if (definition.local()) {
            name.setSheetIndex(sheet.getWorkbook().getSheetIndex(sheet));
        }
        name.setNameName(definition.name());
        name.setRefersToFormula(definition.refersTo());
    }

    private void offer(Tab.Choices choices) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation list = helper.createValidation(
                helper.createExplicitListConstraint(choices.options().toArray(String[]::new)),
                new CellRangeAddressList(choices.row(), choices.row(), choices.column(), choices.column()));
        list.setShowErrorBox(true);
        sheet.addValidationData(list);
    }

    private void fade(Tab.Fading fading) {
        ConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingRule(fading.test());
        rule.createFontFormatting().setFontColorIndex(IndexedColors.GREY_25_PERCENT.getIndex());
        CellRangeAddress rows = new CellRangeAddress(fading.firstRow(), fading.lastRow(), 0, widths.length - 1);
        sheet.getSheetConditionalFormatting().addConditionalFormatting(new CellRangeAddress[] {rows}, rule);
    }

    private int fitted(int column) {
        int longest = NARROWEST;
        for (int row = 0; row < Math.min(ROWS_MEASURED, tab.rowCount()); row++) {
            Content content = tab.at(row, column);
            if (content != null && content.value() instanceof String text) {
                longest = Math.max(
                        longest,
                        switch (content.style().role()) {
                            case PLAIN, INPUT, TOTAL, WRAPPED -> text.length() + 3;
                            // Up to three lines, and no word broken.
                            case HEADER ->
                                3
                                        + Math.max(
                                                text.length() / 3 + 1,
                                                Stream.of(text.split(" ", -1))
                                                        .mapToInt(String::length)
                                                        .max()
                                                        .orElse(0));
                            default -> 0;
                        });
            } else if (content != null && content.value() instanceof Double number && Math.abs(number) >= 1e6) {
                longest = Math.max(longest, 18);
            }
        }
        return Math.min(WIDEST, longest);
    }

    private static int lines(Content content, int width) {
        if (!content.style().wraps() || !(content.value() instanceof String text)) {
            return 1;
        }
        int lines = 0;
        for (String paragraph : text.split("\n", -1)) {
            int used = width;
            for (String word : paragraph.split(" ", -1)) {
                boolean fits = used + 1 + word.length() < width;
                lines += fits ? 0 : 1 + word.length() / width;
                used = fits ? used + 1 + word.length() : word.length() % width;
            }
        }
        return lines;
    }
}
