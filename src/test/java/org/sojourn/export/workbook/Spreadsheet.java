package org.sojourn.export.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.ExportSource;
import org.sojourn.export.sheet.Book;

/** An exported workbook with every formula's value taken out, so that whoever opens it must recalculate. */
record Spreadsheet(Map<String, String> parts) {

    static Spreadsheet of(Project project) throws IOException {
        Book book = ModelWorkbook.live(ExportSource.of(project)).orElseThrow();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.writeTo(bytes, Progress.NONE);
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String xml =
                        new String(zip.readAllBytes(), StandardCharsets.UTF_8).replaceAll("</f><v>[^<]*</v>", "</f>");
                assertThat(xml).doesNotContain("</f><v");
                parts.put(entry.getName(), xml);
            }
        }
        return new Spreadsheet(parts);
    }

    boolean hasInput(String name) {
        return input(name).isPresent();
    }

    /** As if a number or a text were typed into the named cell. */
    Spreadsheet with(String name, Object value) {
        Cell cell = input(name).orElseThrow(() -> new AssertionError(name + " names no input"));
        String content = value instanceof String text
                ? " t=\"inlineStr\"><is><t>" + text + "</t></is>"
                : "><v>" + value + "</v>";
        Map<String, String> changed = new LinkedHashMap<>(parts);
        changed.put(
                cell.part(),
                part(cell.part()).replace(cell.xml(), "<c r=\"" + cell.address() + "\"" + content + "</c>"));
        return new Spreadsheet(changed);
    }

    void save(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private record Cell(String part, String address, String xml) {}

    private Optional<Cell> input(String name) {
        String workbook = part("xl/workbook.xml");
        Matcher defined = Pattern.compile("name=\"" + Pattern.quote(name) + "\">'([^']*)'!\\$([A-Z]+)\\$(\\d+)<")
                .matcher(workbook);
        if (!defined.find()) {
            return Optional.empty();
        }
        List<String> sheets = Pattern.compile("<sheet name=\"([^\"]*)\"")
                .matcher(workbook)
                .results()
                .map(sheet -> sheet.group(1))
                .toList();
        String part = "xl/worksheets/sheet" + (sheets.indexOf(defined.group(1)) + 1) + ".xml";
        String address = defined.group(2) + defined.group(3);
        return Pattern.compile("<c r=\"" + address + "\".*?</c>")
                .matcher(part(part))
                .results()
                .findFirst()
                .filter(cell -> !cell.group().contains("<f>"))
                .map(cell -> new Cell(part, address, cell.group()));
    }

    private String part(String name) {
        return Objects.requireNonNull(parts.get(name), name);
    }
}
