package org.sojourn.io.project;

import java.util.EnumMap;
import java.util.Map;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code settings}, whose keys a scenario has too. */
final class SettingsSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withSettings(top.object("settings", Place.Part.SETTINGS, SettingsSection::settings)
                .orElse(Settings.DEFAULT));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.object("settings", json(project.settings()));
    }

    static Settings settings(Fields fields) {
        Map<Setting, String> given = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            fields.get(setting.key()).ifPresent(value -> given.put(setting, text(setting, value)));
        }
        return new Settings(given);
    }

    static ObjectBuilder json(Settings settings) {
        ObjectBuilder json = new ObjectBuilder();
        settings.given()
                .forEach((setting, text) -> json.put(
                        setting.key(),
                        switch (setting.form()) {
                            case FORMULA -> Json.of(Formula.of(text));
                            case NUMBER -> new Json.Numeral(text);
                            case COUNT -> Json.of(Integer.parseInt(text));
                            case CHOICE, TEXT -> Json.of(text);
                        }));
        return json;
    }

    private static String text(Setting setting, Value value) {
        return switch (setting.form()) {
            case FORMULA -> value.formula().text();
            case CHOICE -> value.oneOf(setting.choices()).orElse("");
            case TEXT -> value.text();
            case NUMBER -> Numbers.exact(value.number());
            case COUNT -> Long.toString(value.whole(1, Integer.MAX_VALUE));
        };
    }
}
