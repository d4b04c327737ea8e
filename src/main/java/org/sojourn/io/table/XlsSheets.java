package org.sojourn.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** A workbook of Excel 97 to 2003, which is small enough to hold whole. */
final class XlsSheets implements Sheets {
    private final HSSFWorkbook workbook;

    XlsSheets(byte[] bytes) throws IOException {
        workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes));
    }

    @Override
    public List<String> names() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    @Override
    public void copy(int index, Grid.Builder grid) {
        HSSFSheet sheet = workbook.getSheetAt(index);
        for (Row row : sheet) {
            grid.skipToRow(row.getRowNum() + 1);
            for (Cell cell : row) {
                grid.skipToColumn(cell.getColumnIndex());
                copy(cell, grid);
            }
            grid.endRow(row.getRowNum() + 1);
        }
        sheet.getMergedRegions().forEach(range -> grid.merged(range.getFirstRow() + 1, range.getLastRow() + 1));
    }

    private void copy(Cell cell, Grid.Builder grid) {
        boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                Sheets.addNumber(grid, cell.getNumericCellValue(), DateUtil.isCellDateFormatted(cell), from1904);
            case STRING -> grid.text(cell.getStringCellValue());
            case BOOLEAN -> grid.text(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                grid.text(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> grid.text("");
        }
    }
}
