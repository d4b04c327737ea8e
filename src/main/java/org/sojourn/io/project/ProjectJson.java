package org.sojourn.io.project;

import java.util.List;
import java.util.Set;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.JsonReader;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** A project as a JSON tree, and back: the heading, then each {@link Section} in the order that files have them. */
final class ProjectJson {
    static final JsonReader.Shortcuts SHORTCUTS =
            new JsonReader.Shortcuts(Set.of("/tables/rows"), Set.of("/extensions"));

    private static final List<Section> SECTIONS = List.of(
            new SettingsSection(),
            new ComparisonSection(),
            new ParametersSection(),
            new StatesSection(),
            new TransitionsSection(),
            new TreeSection(),
            new FitsSection(),
            new PsaSection(),
            new ScenariosSection(),
            new WhatIfSection(),
            new AppraisalSection(),
            new ReportSetupSection(),
            new TablesSection());

    private ProjectJson() {}

    /** Mistakes in keys and values go to {@code mistakes}, and the project has stand-ins in their place. */
    static Checked<Project> read(Json root, String fileName, Problems mistakes) {
        Place file = Place.inFile(fileName, "");
        if (!(root instanceof Json.Members members)) {
            return Checked.error(file, "This is not a Sojourn project, which is one JSON object in { }.");
        }
        Json.Member format = members.byKey().get("format");
        if (format == null && !members.byKey().containsKey("strategies")) {
            return Checked.error(file, "This is not a Sojourn project: it has no key format.");
        }
        // Before anything else, as a newer format's keys would all be reported as unknown
        if (format != null
                && format.value() instanceof Json.Numeral number
                && Double.parseDouble(number.spelling()) > ProjectFiles.FORMAT) {
            return Checked.error(
                    file,
                    "This project has format " + number.spelling() + ", and this version of Sojourn reads up to format "
                            + ProjectFiles.FORMAT + ". Open it with a newer version.");
        }
        // A format that is no whole number from 1 is reported with the other mistakes.
        int written = format != null && format.value() instanceof Json.Numeral number
                ? (int) Math.max(1, Double.parseDouble(number.spelling()))
                : ProjectFiles.FORMAT;
        return Checked.of(
                new Value(Migrations.RELEASED.upToDate(members, written), Place.of(Place.Part.PROJECT), 0, mistakes)
                        .object(ProjectJson::read));
    }

    private static Project read(Fields top) {
        top.required("format").ifPresent(format -> format.whole(1, ProjectFiles.FORMAT));
        ModelType type = top.required("type")
                .flatMap(value -> value.choice(ModelType.class))
                .orElse(ModelType.COHORT);
        Project project = Project.empty(type).withTitle(top.text("title")).withDescription(top.text("description"));
        for (Section section : SECTIONS) {
            project = section.read(top, project);
        }
        return project.withExtensions(top.get("extensions")
                .map(value -> ((Json.Literal) value.json()).source())
                .orElse(""));
    }

    static Json.Members write(Project project) {
        ObjectBuilder top = new ObjectBuilder()
                .put("format", Json.of(ProjectFiles.FORMAT))
                .text("title", project.title())
                .text("description", project.description())
                .text("type", project.type().key());
        SECTIONS.forEach(section -> section.write(project, top));
        if (!project.extensions().isBlank()) {
            top.put("extensions", new Json.Literal(project.extensions()));
        }
        return top.build();
    }
}
