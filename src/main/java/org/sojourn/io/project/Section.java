package org.sojourn.io.project;

import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.ObjectBuilder;

/** Some top-level keys of the file, read and written side by side. A new one joins the list in {@link ProjectJson}. */
interface Section {
    /** The project with this section's part filled in from the file's top-level object. */
    Project read(Fields top, Project project);

    void write(Project project, ObjectBuilder top);
}
