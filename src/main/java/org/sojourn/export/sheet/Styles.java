package org.sojourn.export.sheet;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes each of a workbook's cell styles once. */
final class Styles {
    private static final int INK = 0x1F2933;
    private static final int NAVY = 0x1F3A5F;

    private record Look(Style style, boolean words) {}

    private final XSSFWorkbook workbook;
    private final Map<Look, XSSFCellStyle> made = new HashMap<>();

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    /** Words stand on the left, clear of the number before them. Numbers, and their headers, stand on the right. */
    XSSFCellStyle of(Style style, boolean words) {
        return made.computeIfAbsent(new Look(style, words), look -> make(style, words));
    }

    private XSSFCellStyle make(Style style, boolean words) {
        XSSFCellStyle cell = workbook.createCellStyle();
        cell.setDataFormat(workbook.createDataFormat().getFormat(style.format()));
        cell.setWrapText(style.wraps());
        cell.setVerticalAlignment(VerticalAlignment.CENTER);
        cell.setFont(
                switch (style.role()) {
                    case PLAIN, WRAPPED, FIGURE -> font(10, false, INK);
                    case TITLE -> font(15, true, NAVY);
                    case SECTION -> font(11, true, NAVY);
                    case HEADER -> font(10, true, 0xFFFFFF);
                    case NOTE -> font(9, false, 0x5F6B7A);
                    case NOTICE -> font(10, true, 0x9A5B00);
                    case INPUT -> font(10, false, 0x0000FF);
                    case TOTAL, ANSWER -> font(10, true, INK);
                    case ALARM -> font(10, true, 0xC00000);
                });
        cell.setAlignment(words ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        cell.setIndention((short) (words ? 1 : 0));
        switch (style.role()) {
            case HEADER -> {
                fill(cell, NAVY);
                cell.setBorderLeft(BorderStyle.THIN);
                cell.setLeftBorderColor(colour(0xFFFFFF));
            }
            case INPUT -> {
                fill(cell, 0xFFF8DC);
                cell.setBorderBottom(BorderStyle.THIN);
                cell.setBottomBorderColor(colour(0xE3D9AE));
            }
            case TOTAL, ANSWER -> fill(cell, 0xE9EEF5);
            default -> {}
        }
        return cell;
    }

    private XSSFFont font(int points, boolean bold, int rgb) {
        XSSFFont font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeight(points);
        font.setBold(bold);
        font.setColor(colour(rgb));
        return font;
    }

    private static void fill(XSSFCellStyle cell, int rgb) {
        cell.setFillForegroundColor(colour(rgb));
        cell.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }
}
