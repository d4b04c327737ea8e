package org.sojourn.export.report.document;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** A grid as a Word table whose header repeats on every page. */
final class WordTable {
    private final Grid grid;
    private final long[] widths;

    private WordTable(Grid grid, int pageWidth) {
        this.grid = grid;
        widths = Arrays.stream(ColumnWidths.of(grid))
                .mapToLong(share -> Math.round(share * pageWidth))
                .toArray();
    }

    /** The width is in twentieths of a point. */
    static void add(XWPFDocument document, Grid grid, int pageWidth) {
        XWPFTable table = document.createTable();
        table.removeRow(0);
        table.getCTTbl().getTblPr().unsetTblBorders();
        table.setStyleID("ReportTable");
        table.setWidth(pageWidth);
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        new WordTable(grid, pageWidth).fill(table);
    }

    private void fill(XWPFTable table) {
        CTTblGrid columns = table.getCTTbl().addNewTblGrid();
        Arrays.stream(widths).forEach(width -> columns.addNewGridCol().setW(BigInteger.valueOf(width)));
        XWPFTableRow header = newRow(table);
        header.setRepeatHeader(true);
        for (int column = 0; column < widths.length; column++) {
            Grid.Column head = grid.columns().get(column);
            XWPFTableCell cell = newCell(header, widths[column]);
            cell.setColor("E6ECF2");
            WordText.add(
                    styled(cell, head.look() == Grid.Look.NUMBER ? "TableNumberHeading" : "TableHeading"),
                    head.header());
            leaveGap(cell, column);
        }
        for (int index = 0; index < grid.rows().size(); index++) {
            List<Grid.Entry> entries = grid.rows().get(index);
            XWPFTableRow row = newRow(table);
            if (grid.isBand(entries)) {
                XWPFTableCell cell = newCell(row, Arrays.stream(widths).sum());
                cell.getCTTc().getTcPr().addNewGridSpan().setVal(BigInteger.valueOf(widths.length));
                cell.setColor("F5F7FA");
                WordText.add(styled(cell, "TableHeading"), entries.get(0).text());
            } else {
                boolean holdsNext = grid.isShort() && index < grid.rows().size() - 1;
                for (int column = 0; column < widths.length; column++) {
                    XWPFTableCell cell = newCell(row, widths[column]);
                    write(cell, entries.get(column), grid.columns().get(column).look(), holdsNext);
                    leaveGap(cell, column);
                }
            }
        }
    }

    private void leaveGap(XWPFTableCell cell, int column) {
        if (grid.needsGap(column)) {
            cell.getParagraphs().get(0).setIndentationLeft(140);
        }
    }

    private static void write(XWPFTableCell cell, Grid.Entry entry, Grid.Look look, boolean holdsNext) {
        XWPFParagraph paragraph = styled(
                cell,
                switch (look) {
                    case TEXT -> "TableText";
                    case NUMBER -> "TableNumber";
                    case FORMULA -> "TableFormula";
                });
        if (holdsNext) {
            paragraph.setKeepNext(true);
        }
        if (entry.dot() != null) {
            WordText.add(paragraph, "●\u00A0")
                    .setColor(String.format(Locale.ROOT, "%06X", entry.dot().light()));
        }
        XWPFRun text = WordText.add(paragraph, entry.text());
        if (entry.strong()) {
            text.setBold(true);
        }
        if (!entry.aside().isBlank()) {
            WordText.add(paragraph, (entry.text().isBlank() ? "" : "\n") + entry.aside())
                    .setStyle("Aside");
        }
    }

    private static XWPFTableRow newRow(XWPFTable table) {
        XWPFTableRow row = table.insertNewTableRow(table.getRows().size());
        row.setCantSplitRow(true);
        return row;
    }

    private static XWPFTableCell newCell(XWPFTableRow row, long width) {
        XWPFTableCell cell = row.addNewTableCell();
        cell.setWidth(Long.toString(width));
        return cell;
    }

    private static XWPFParagraph styled(XWPFTableCell cell, String style) {
        XWPFParagraph paragraph = cell.getParagraphs().isEmpty()
                ? cell.addParagraph()
                : cell.getParagraphs().get(0);
        paragraph.setStyle(style);
        return paragraph;
    }
}
