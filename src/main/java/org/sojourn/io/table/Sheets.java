package org.sojourn.io.table;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Numbers;
import org.sojourn.io.Encodings;

/** The sheets of an Excel workbook. Only stored values are read: no formula or macro is run. */
interface Sheets {
    List<String> names();

    void copy(int sheet, Grid.Builder grid) throws IOException;

    /** Goes by the content, as extensions are often wrong. Null if it is no workbook. */
    static @Nullable Sheets open(byte[] bytes) {

        try {
            if (Encodings.startsWith(bytes, 'P', 'K', 3, 4)) {
                return new XlsxSheets(bytes);
            }
            return Encodings.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0) ? new XlsSheets(bytes) : null;
        } catch (UnreadableFile named) {
            throw named;
        } catch (EncryptedDocumentException locked) {
            throw new UnreadableFile("The workbook has a password. Save a copy without one.", locked);
        } catch (IOException | RuntimeException fault) {
            throw damaged(fault);
        }
    }

    default Grid grid(int sheet) {
        Grid.Builder grid = new Grid.Builder();
        try {
            copy(sheet, grid);
        } catch (UnreadableFile tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException fault) {
            throw damaged(fault);
        }
        return grid.build(new Grid.Origin(names().get(sheet), null, null));
    }

    /** A date is kept as text: its serial number would pass for a quantity. */
    static void addNumber(Grid.Builder grid, double number, boolean isDate, boolean from1904) {
        if (isDate && DateUtil.isValidExcelDate(number)) {
            LocalDateTime time = DateUtil.getLocalDateTime(number, from1904, true);
            grid.text(
                    time.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? time.toLocalDate().toString()
                            : time.toString());
        } else {
            grid.number(withoutRounding(number));
        }
    }

    /** Arithmetic in a cell leaves 0.08009999999999999 where Excel, with its 15 digits, shows 0.0801. */
    private static double withoutRounding(double number) {
        double shown = Numbers.rounded(number, 15);
        return number != Math.rint(number) && shown == Numbers.rounded(number, 11) ? shown : number;
    }

    /** POI tells of a damaged file by many kinds of unchecked exception. */
    private static UnreadableFile damaged(Exception fault) {
        return new UnreadableFile(
                "This is not an Excel workbook that can be read: it is damaged, cut short or of another kind. Save it"
                        + " again as .xlsx or CSV.",
                fault);
    }
}
