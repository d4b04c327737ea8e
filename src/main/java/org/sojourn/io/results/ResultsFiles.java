package org.sojourn.io.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.sojourn.core.analysis.psa.DrawRange;
import org.sojourn.core.analysis.psa.Fingerprint;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.FileFaults;
import org.sojourn.io.InputFile;
import org.sojourn.io.project.ProjectFiles;

/**
 * Reads and writes {@code .sojourn-psa} files. One holds a signature, the project as it was run, the range of draws, the
 * names drawn, the run's notes, the columns as big-endian doubles so that no bit is lost, and a CRC-32 of all that.
 */
public final class ResultsFiles {
    public static final String EXTENSION = ".sojourn-psa";

    private static final byte[] SIGNATURE = "Sojourn PSA results\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int BUFFER_BYTES = 1 << 16;

    private ResultsFiles() {}

    /** Where a project's results go unless the user says otherwise. */
    public static Path beside(Path project) {
        return project.resolveSibling(project.getFileName().toString().replaceFirst("\\.sojourn$", "") + EXTENSION);
    }

    public static void save(PsaPart part, Path file) throws IOException {
        AtomicFile.write(file, out -> write(part, out));
    }

    public static void write(PsaPart part, OutputStream stream) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, BUFFER_BYTES));
        out.write(SIGNATURE);
        out.writeInt(VERSION);
        writeTexts(out, List.of(ProjectFiles.toJson(part.project())));
        out.writeInt(part.range().first());
        out.writeInt(part.range().last());
        writeTexts(out, part.drawn());
        out.writeInt(part.notes().size());
        for (Problem note : part.notes()) {
            Place place = note.place();
            Trap trap = note.trap();
            writeTexts(
                    out,
                    List.of(
                            note.severity().key(),
                            place.part().key(),
                            Integer.toString(place.index()),
                            place.name(),
                            place.field(),
                            note.message(),
                            trap == null ? "" : trap.key()));
        }
        int columns = PsaPart.columnCount(part.project(), part.drawn().size());
        for (int column = 0; column < columns; column++) {
            for (double value : part.column(column)) {
                out.writeDouble(value);
            }
        }
        out.flush();
        out.writeLong(checked.getChecksum().getValue());
        out.flush();
    }

    public static Checked<PsaPart> read(Path file) {
        String name = String.valueOf(file.getFileName());
        return InputFile.withinMemory(name, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return read(in, Files.size(file), name);
            } catch (IOException fault) {
                return Checked.error(
                        Place.inFile(name, ""), "The file cannot be read: " + FileFaults.reason(fault) + ".");
            }
        });
    }

    /** The size, in bytes, bounds what a damaged file can claim to hold. */
    public static Checked<PsaPart> read(InputStream stream, long size, String name) throws IOException {
        Place place = Place.inFile(name, "");
        CheckedInputStream checked = new CheckedInputStream(new BufferedInputStream(stream, BUFFER_BYTES), new CRC32());
        DataInputStream in = new DataInputStream(checked);
        if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
            return Checked.error(place, "This is not a file of Sojourn's PSA results.");
        }
        try {
            int version = in.readInt();
            if (version > VERSION) {
                return Checked.error(
                        place,
                        "These results are in format " + version + ", from a newer Sojourn; this one reads format "
                                + VERSION + ".");
            }
            PsaPart part = readPart(in, size, name);
            long sum = checked.getChecksum().getValue();
            require(in.readLong() == sum);
            return Checked.of(part);
        } catch (EOFException | IllegalArgumentException | NoSuchElementException damaged) {
            return Checked.error(
                    place, "The results are damaged or cut short. Copy the file again, or run those draws again.");
        }
    }

    /** The whole PSA from the files of its parts. They must come from one project, with one seed and number of draws. */
    public static Checked<PsaPart> merge(List<Path> files) {
        Problems problems = new Problems();
        List<PsaPart> parts = files.stream()
                .flatMap(file -> problems.take(read(file)).stream())
                .toList();
        for (int i = 1; i < parts.size() && parts.size() == files.size(); i++) {
            Project first = parts.get(0).project();
            Project other = parts.get(i).project();
            if (!Fingerprint.isSame(first, other)
                    || !parts.get(0).drawn().equals(parts.get(i).drawn())) {
                problems.error(
                        Place.inFile(files.get(i).toString(), ""),
                        "This was made from another project than " + files.get(0)
                                + ", or with other --set or --scenario options.");
            } else if (!describe(first).equals(describe(other))) {
                problems.error(
                        Place.inFile(files.get(i).toString(), ""),
                        "This is part of a PSA with " + describe(other) + ", but " + files.get(0) + " of one with "
                                + describe(first) + ".");
            }
        }
        return problems.hasErrors() ? problems.failure() : PsaPart.join(parts);
    }

    /** A whole PSA that was made from this project, under the project's labels and the run's seed, draws and patients. */
    public static Checked<Psa> open(Path file, Project project) {
        return read(file)
                .then(
                        part -> Fingerprint.isSame(part.project(), project)
                                ? PsaPart.join(List.of(part.under(Fingerprint.runLike(project, part.project()))))
                                : Checked.error(
                                        Place.inFile(String.valueOf(file.getFileName()), ""),
                                        "These results were made from a different project, or from this one before a change that moves them. Run the PSA again."))
                .then(PsaPart::finish);
    }

    private static String describe(Project run) {
        return Numbers.count(run.psa().draws()) + " draws"
                + (run.type().isSimulated()
                        ? ", " + Numbers.count(run.settings().patients()) + " patients"
                        : "") + " and the seed " + run.psa().seed();
    }

    private static PsaPart readPart(DataInputStream in, long size, String name) throws IOException {
        Project project = ProjectFiles.parse(readTexts(in, size).iterator().next(), name)
                .value()
                .orElseThrow();
        DrawRange range = new DrawRange(in.readInt(), in.readInt());
        List<String> drawn = readTexts(in, size);
        List<Problem> notes = new ArrayList<>();
        for (int left = readCount(in, size); left > 0; left--) {
            Iterator<String> note = readTexts(in, size).iterator();
            notes.add(new Problem(
                    Keyed.fromKey(Problem.Severity.class, note.next()).orElseThrow(),
                    new Place(
                            Keyed.fromKey(Place.Part.class, note.next()).orElseThrow(),
                            Integer.parseInt(note.next()),
                            note.next(),
                            note.next()),
                    note.next(),
                    Keyed.fromKey(Trap.class, note.next()).orElse(null)));
        }
        int count = PsaPart.columnCount(project, drawn.size());
        require(range.first() >= 1
                && range.last() >= range.first()
                && range.last() <= project.psa().draws()
                && (long) count * range.count() * Double.BYTES <= size);
        double[][] columns = new double[count][range.count()];
        byte[] bytes = new byte[range.count() * Double.BYTES];
        for (double[] column : columns) {
            in.readFully(bytes);
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(column);
        }
        return new PsaPart(project, range, drawn, columns, notes);
    }

    private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static List<String> readTexts(DataInputStream in, long size) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = readCount(in, size); left > 0; left--) {
            texts.add(new String(in.readNBytes(readCount(in, size)), StandardCharsets.UTF_8));
        }
        return texts;
    }

    private static int readCount(DataInputStream in, long size) throws IOException {
        int count = in.readInt();
        require(count >= 0 && count <= size);
        return count;
    }

    private static void require(boolean isWhole) throws EOFException {
        if (!isWhole) {
            throw new EOFException();
        }
    }
}
