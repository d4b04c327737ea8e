package org.sojourn.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Refuses a name under which a file would mislead, or would cost the user a project. */
public final class OutputFile {
    private static final String PROJECT = "a project";

    /** By extension. A name with any other, or none, says nothing of its content. */
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("sojourn", PROJECT),
            Map.entry("sojourn-psa", "a file of PSA results"),
            Map.entry("csv", "a CSV table"),
            Map.entry("tsv", "a table with tabs"),
            Map.entry("xlsx", "an Excel workbook"),
            Map.entry("xlsm", "an Excel workbook with macros"),
            Map.entry("xlsb", "a binary Excel workbook"),
            Map.entry("xls", "an Excel 97 workbook"),
            Map.entry("ods", "an OpenDocument spreadsheet"),
            Map.entry("docx", "a Word document"),
            Map.entry("doc", "a Word 97 document"),
            Map.entry("odt", "an OpenDocument text"),
            Map.entry("pdf", "a PDF document"),
            Map.entry("html", "a web page"),
            Map.entry("htm", "a web page"),
            Map.entry("r", "an R script"),
            Map.entry("png", "a PNG picture"),
            Map.entry("svg", "an SVG drawing"));

    private static final Pattern OPENS_AN_OBJECT = Pattern.compile("[^\\p{Graph}]*\\{");
    private static final Pattern FORMAT_KEY = Pattern.compile("\"format\"\\s*:");

    private OutputFile() {}

    /** The extension, without its dot, is that of what would be written. An exception's message is a sentence for the user. */
    public static void check(Path file, String extension) throws IOException {
        if (Files.isDirectory(file)) {
            return;
        }
        String written = KINDS.get(extension.toLowerCase(Locale.ROOT));
        if (!PROJECT.equals(written) && holdsProject(file)) {
            throw new IOException(file + " is a Sojourn project, and would be lost. Choose another name.");
        }
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String named = name.contains(".") ? KINDS.get(name.substring(name.lastIndexOf('.') + 1)) : null;
        if (named != null && !named.equals(written)) {
            throw new IOException(file + " is named like " + named + ", but would be "
                    + Objects.requireNonNullElse(written, "something else") + ". End its name with ." + extension
                    + ".");
        }
    }

    /** Under any name, and even if it is damaged or from a newer Sojourn. */
    private static boolean holdsProject(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
            return OPENS_AN_OBJECT.matcher(start).lookingAt()
                    && FORMAT_KEY
                            .matcher(InputFile.text(file).value().orElse(""))
                            .find();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
