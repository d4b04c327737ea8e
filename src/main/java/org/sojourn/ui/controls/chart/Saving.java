package org.sojourn.ui.controls.chart;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.sojourn.export.FileNames;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.OutputFile;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TextBlock;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Drawing;
import org.sojourn.presentation.chart.Pictures;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Dialogs.FileKind;
import org.sojourn.ui.workspace.Workspace;

/** Copies and saves pictures and tables: asks where, works in the background, and says how it went. */
public record Saving(Workspace workspace) {
    private static final int MOST_COPIED_CELLS = 1_000_000;

    public void png(String title, Drawing drawing, double width, double height) {
        save(title, FileKind.of("PNG picture", "png"), file -> Pictures.savePng(file, drawing, width, height));
    }

    public void svg(String title, Drawing drawing, double width, double height) {
        save(title, FileKind.of("SVG drawing", "svg"), file -> Pictures.saveSvg(file, drawing, width, height));
    }

    public void csv(ResultTable table) {
        save(
                table.title(),
                FileKind.of("CSV table", "csv"),
                file -> CsvWriter.saveForSpreadsheet(file, table::writeTo));
    }

    /** Suggests a file name made from the title. */
    public void save(String title, FileKind kind, AtomicFile.Content<Path> writer) {
        String extension = kind.extensions().get(0);
        String name = FileNames.stem(title, "results") + "." + extension;
        Dialogs dialogs = workspace.dialogs();
        dialogs.chooseFileToSave("Save as " + kind.description(), name, kind).ifPresent(file -> {
            Callable<Path> write = () -> {
                OutputFile.check(file, extension);
                writer.writeTo(file);
                return file.getFileName();
            };
            workspace.tasks().run(write, saved -> workspace.navigator().announce("Saved " + saved), failure -> {
                String why = failure instanceof IOException ? String.valueOf(failure.getMessage()) : failure.toString();
                dialogs.showError(file.getFileName() + " was not saved", why);
            });
        });
    }

    public void copy(Drawing drawing, double width, double height) {
        workspace
                .tasks()
                .run(
                        () -> toFx(Pictures.image(drawing, width, height, 2)),
                        image -> put(DataFormat.IMAGE, image, "Picture copied"));
    }

    /** The headers and some rows as they are shown, ready to paste into a spreadsheet. No rows means all of them. */
    public void copy(ResultTable table, List<Integer> rows) {
        if ((long) (rows.isEmpty() ? table.rows().size() : rows.size())
                        * table.headings().size()
                > MOST_COPIED_CELLS) {
            workspace
                    .dialogs()
                    .showInformation("This is too much to copy", "Select fewer rows, or save the table as CSV.");
            return;
        }
        DecimalMark mark = DecimalMark.of(Locale.getDefault(Locale.Category.FORMAT));
        String news = rows.isEmpty() ? "Table copied" : "Rows copied";
        workspace.tasks().run(() -> block(table, rows, mark), text -> put(DataFormat.PLAIN_TEXT, text, news));
    }

    private void put(DataFormat format, Object content, String news) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        workspace.announce(news);
    }

    static Image toFx(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = (int[]) image.getRaster().getDataElements(0, 0, width, image.getHeight(), null);
        WritableImage copy = new WritableImage(width, image.getHeight());
        copy.getPixelWriter()
                .setPixels(0, 0, width, image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return copy;
    }

    static String block(ResultTable table, List<Integer> rows, DecimalMark mark) {
        List<List<String>> lines = new ArrayList<>(
                List.of(table.headers().stream().map(Saving::asText).toList()));
        for (int row :
                rows.isEmpty() ? IntStream.range(0, table.rows().size()).boxed().toList() : rows) {
            List<Cell> cells = table.rows().get(row);
            lines.add(IntStream.range(0, cells.size())
                    .mapToObj(column -> {
                        Cell cell = cells.get(column);
                        boolean holdsNumbers =
                                cell.isNumber() || table.headings().get(column).numeric();
                        String text =
                                holdsNumbers && mark == DecimalMark.COMMA ? withDecimalComma(cell.text()) : cell.text();
                        return cell.isNumber() ? text : asText(text);
                    })
                    .toList());
        }
        return TextBlock.join(lines);
    }

    /** Where the comma is the decimal mark, a spreadsheet would read 20,507 as twenty and a half. */
    private static String withDecimalComma(String shown) {
        return shown.replaceAll("(?<=\\d),(?=\\d{3})", "").replaceAll("(?<=\\d)\\.(?=\\d)", ",");
    }

    /** A spreadsheet would run a pasted name that starts like a formula. */
    private static String asText(String words) {
        return words.matches("(?s)\\s*[=+@-].+") ? "'" + words : words;
    }
}
