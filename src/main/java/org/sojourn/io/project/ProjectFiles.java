package org.sojourn.io.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.Encodings;
import org.sojourn.io.InputFile;
import org.sojourn.io.json.JsonLayout;
import org.sojourn.io.json.JsonReader;

/** Opens and saves {@code .sojourn} files. Whatever is saved, finished or not, opens again as an equal project. */
public final class ProjectFiles {
    public static final int FORMAT = Migrations.ALL.newestFormat();
    public static final String EXTENSION = ".sojourn";

    private ProjectFiles() {}

    public static Checked<Project> read(Path file) {
        return InputFile.text(file).then(text -> parse(text, file.toString()));
    }

    /** Reads a project's text; {@code fileName} is only for messages. */
    public static Checked<Project> parse(String text, String fileName) {
        Problems mistakes = new Problems();
        return parse(text, fileName, mistakes).then(mistakes::around);
    }

    /** As much as can be read of a file that has mistakes in its keys or values: only to look for more, never to run or save. */
    public static Optional<Project> readDespiteMistakes(Path file) {
        return InputFile.text(file)
                .then(text -> parse(text, file.toString(), new Problems()))
                .value();
    }

    private static Checked<Project> parse(String text, String fileName, Problems mistakes) {
        return InputFile.withinMemory(
                fileName, () -> JsonReader.read(Encodings.normalised(text), fileName, ProjectJson.SHORTCUTS)
                        .then(root -> ProjectJson.read(root, fileName, mistakes)));
    }

    /** The same text for equal projects whose entries stand in the same order, on any system. */
    public static String toJson(Project project) {
        return JsonLayout.write(ProjectJson.write(project));
    }

    /** Leaves the old file as it was if it fails, and then the exception's message is a sentence for the user. */
    public static void save(Project project, Path file) throws IOException {
        AtomicFile.write(file, out -> out.write(reopenable(project)));
    }

    /** A file that would be refused on opening must not replace one that opens. */
    private static byte[] reopenable(Project project) throws IOException {
        String json;
        try {
            json = toJson(project);
        } catch (IllegalArgumentException notFinite) {
            throw new IOException(notFinite.getMessage(), notFinite);
        }
        Checked<Project> reopened = parse(json, "as saved");
        if (reopened.failed()) {
            Problem first = reopened.problems().get(0);
            throw new IOException("it would not open again (" + first.place() + "). " + first.message());
        }
        byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new IOException(
                    "it would pass the limit of " + (Limits.FILE_BYTES >> 20) + " MB. Remove a large table");
        }
        return bytes;
    }
}
