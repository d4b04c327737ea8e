package org.sojourn.ui.shell.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;

/**
 * A project on its way into a window.
 *
 * @param origin null if it has no file yet
 * @param unsaved whether closing it untouched would lose something
 */
public record Opened(Project project, @Nullable Origin origin, boolean unsaved) {
    private static final Pattern PROJECT_NAME = Pattern.compile("(?i)\\.(sojourn|json)[^/\\\\]*$");

    /** A new model or a sample, which can be had again. */
    public static Opened fresh(Project project) {
        return new Opened(project, null, false);
    }

    public static Checked<Opened> read(Path path) {
        try {
            // Hashed first, so that a change during the reading is noticed later rather than missed.
            Origin origin = Files.isRegularFile(path) && Files.size(path) <= Limits.FILE_BYTES
                    ? Origin.of(path)
                    : new Origin(path, "");
            Checked<Project> read = ProjectFiles.read(path);
            return read.failed()
                            && Files.isRegularFile(path)
                            && !PROJECT_NAME.matcher(path.toString()).find()
                    ? Checked.error(
                            Place.of(Place.Part.PROJECT),
                            "This is not a Sojourn project, whose name ends in .sojourn. To bring in a table, open or start a model and choose Import on its Data tables page. For heemod's files, choose File > Import a heemod model.")
                    : read.map(project -> new Opened(project, origin, false));
        } catch (IOException unreadable) {
            return Checked.error(Place.inFile(path.toString(), ""), FileFailure.explain(unreadable));
        }
    }
}
