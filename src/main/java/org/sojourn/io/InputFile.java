package org.sojourn.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;

/** Reads a user's file within the size limit, with every failure as a problem. */
public final class InputFile {
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}]{4}");

    private InputFile() {}

    public static Checked<byte[]> bytes(Path file) {
        Place place = Place.inFile(file.toString(), "");
        if (Files.isDirectory(file)) {
            return Checked.error(place, "This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= Limits.FILE_BYTES) {
                // A pipe has no size to ask for
                byte[] bytes = Files.isRegularFile(file)
                        ? Files.readAllBytes(file)
                        : in.readNBytes((int) Limits.FILE_BYTES + 1);
                if (bytes.length <= Limits.FILE_BYTES) {
                    return Checked.of(bytes);
                }
            }
            return Checked.error(place, "The file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB.");
        } catch (IOException fault) {
            return Checked.error(place, "The file cannot be read: " + FileFaults.reason(fault) + ".");
        } catch (OutOfMemoryError fault) {
            return Checked.error(place, FileFaults.outOfMemory());
        }
    }

    /** A project file's text in whichever usual encoding it has, with {@code \n} for line ends. */
    public static Checked<String> text(Path file) {
        String name = file.toString();
        return withinMemory(name, () -> bytes(file).then(bytes -> decoded(bytes, name)));
    }

    /** Western words have an accent here and there; another script read as Windows-1252 has nothing else. */
    private static Checked<String> decoded(byte[] bytes, String name) {
        Charset encoding = Encodings.detect(bytes);
        Checked<String> decoded = Encodings.decode(bytes, encoding, name);
        if (decoded.failed() && encoding.equals(Encodings.WINDOWS_1252)) {
            // That encoding was only the last guess, so its name would tell the user nothing.
            return Checked.error(
                    Place.inFile(name, ""),
                    "This is not a Sojourn project, or it is damaged: it does not hold UTF-8 text.");
        }
        return decoded.then(text -> {
            Problems problems = new Problems();
            if (encoding.equals(Encodings.WINDOWS_1252) && GARBLED.matcher(text).find()) {
                problems.warning(
                        Place.inFile(name, ""),
                        "The file is not UTF-8, and its text looks garbled as Windows-1252. Convert it to UTF-8 in a text editor before you save over it.");
            }
            return problems.around(text);
        });
    }

    /** Runs work on a file's content, which is dropped if memory runs short. */
    public static <T> Checked<T> withinMemory(String fileName, Supplier<Checked<T>> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError fault) {
            return Checked.error(Place.inFile(fileName, ""), FileFaults.outOfMemory());
        }
    }
}
