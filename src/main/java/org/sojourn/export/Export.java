package org.sojourn.export;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sojourn.core.model.Progress;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.FileFaults;
import org.sojourn.io.OutputFile;
import org.sojourn.io.text.CsvWriter;

/** An export that is ready to be written: one file, or several that belong together. */
public final class Export {
    private static final String CSV = ".csv";

    /** By file name; a single file has none of its own. */
    private final Map<String, AtomicFile.Content<OutputStream>> parts;

    private Export(Map<String, AtomicFile.Content<OutputStream>> parts) {
        this.parts = parts;
    }

    public static Export of(AtomicFile.Content<OutputStream> content) {
        return new Export(Map.of("", content));
    }

    /** In UTF-8. */
    public static Export ofText(String text) {
        return of(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** One CSV file, with the byte-order mark that Excel needs. */
    public static Export ofCsv(AtomicFile.Content<CsvWriter> table) {
        return of(csv(table, true));
    }

    /**
     * Several CSV files, by their names without an extension.
     *
     * @param marked with a byte-order mark, which Excel needs and R takes for part of the first header
     */
    public static Export ofCsv(Map<String, AtomicFile.Content<CsvWriter>> tables, boolean marked) {
        Map<String, AtomicFile.Content<OutputStream>> parts = new LinkedHashMap<>();
        tables.forEach((name, table) -> parts.put(name + CSV, csv(table, marked)));
        return new Export(parts);
    }

    private static AtomicFile.Content<OutputStream> csv(AtomicFile.Content<CsvWriter> table, boolean marked) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            table.writeTo(new CsvWriter(writer.append(marked ? "\uFEFF" : "")));
            writer.flush();
        };
    }

    /** Where the files would go. Several go into {@code out} as a folder, or beside it if it ends in .csv. */
    public List<Path> files(Path out) {
        String name = String.valueOf(out.getFileName());
        return parts.keySet().stream()
                .map(part -> part.isEmpty()
                        ? out
                        : isFolder(out)
                                ? out.resolve(part)
                                : out.resolveSibling(name.substring(0, name.length() - CSV.length()) + "-" + part))
                .toList();
    }

    /** No file takes its place until all are written. The message of an exception is a sentence for the user. */
    public List<Path> saveAs(Path out, Progress progress) throws IOException {
        List<Path> files = files(out);
        for (Path file : files) {
            if (!file.equals(out)) {
                OutputFile.check(file, CSV.substring(1));
            }
        }
        boolean makesFolder = isFolder(out) && !Files.isDirectory(out);
        if (makesFolder) {
            makeFolder(out);
        }
        try {
            writeFrom(0, files, List.copyOf(parts.values()), progress);
        } catch (IOException | RuntimeException failure) {
            if (makesFolder && files.stream().noneMatch(Files::exists)) {
                Files.deleteIfExists(out);
            }
            if (failure instanceof LaterFailure later) {
                throw later.fault;
            }
            throw failure;
        }
        return files;
    }

    private boolean isFolder(Path out) {
        return !parts.containsKey("")
                && (Files.isDirectory(out)
                        || !out.toString().toLowerCase(Locale.ROOT).endsWith(CSV));
    }

    private static void makeFolder(Path folder) throws IOException {
        try {
            AtomicFile.deletedOnExit(Files.createDirectory(folder));
        } catch (IOException fault) {
            throw new IOException(
                    "Could not make the folder " + folder + ": "
                            + (Files.exists(folder) ? "a file has that name" : FileFaults.reason(fault)) + ".",
                    fault);
        }
    }

    /** Each file is written while the one before is still unfinished, so that a failure undoes them all. */
    private static void writeFrom(
            int index, List<Path> files, List<AtomicFile.Content<OutputStream>> contents, Progress progress)
            throws IOException {
        progress.stopIfCancelled();
        if (index < files.size()) {
            AtomicFile.write(files.get(index), out -> {
                contents.get(index).writeTo(cancellable(out, progress));
                try {
                    writeFrom(index + 1, files, contents, progress);
                } catch (IOException fault) {
                    throw new LaterFailure(fault);
                }
            });
        }
    }

    private static OutputStream cancellable(OutputStream stream, Progress progress) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                progress.stopIfCancelled();
                out.write(bytes, offset, length);
            }
        };
    }

    /** Carries one file's failure past the files before it, which would put their own names to it. */
    private static final class LaterFailure extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final IOException fault;

        LaterFailure(IOException fault) {
            super(fault);
            this.fault = fault;
        }
    }
}
