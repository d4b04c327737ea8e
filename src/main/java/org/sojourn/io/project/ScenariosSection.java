package org.sojourn.io.project;

import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.ObjectBuilder;

/** {@code scenarios}. */
final class ScenariosSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withScenarios(top.objects("scenarios", Place.Part.SCENARIO, ScenariosSection::scenario));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.objects("scenarios", project.scenarios(), scenario -> ObjectBuilder.named(scenario)
                .formulas("parameters", scenario.parameters())
                .object("settings", SettingsSection.json(scenario.settings()))
                .notes(scenario.about()));
    }

    private static Scenario scenario(Fields fields) {
        return new Scenario(
                fields.name(),
                fields.about(),
                fields.formulas("parameters"),
                fields.get("settings")
                        .map(value -> value.object(SettingsSection::settings))
                        .orElse(Settings.DEFAULT));
    }
}
