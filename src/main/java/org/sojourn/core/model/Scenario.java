package org.sojourn.core.model;

import java.util.Map;

/** A variant of the model: other values for some parameters and settings. */
public record Scenario(String name, About about, Map<String, Formula> parameters, Settings settings) implements Named {
    public Scenario {
        parameters = Edits.orderedCopy(parameters);
    }

    public static Scenario named(String name) {
        return new Scenario(name, About.NONE, Map.of(), Settings.DEFAULT);
    }

    public Scenario withName(String name) {
        return new Scenario(name, about, parameters, settings);
    }

    public Scenario withAbout(About about) {
        return new Scenario(name, about, parameters, settings);
    }

    public Scenario withParameters(Map<String, Formula> parameters) {
        return new Scenario(name, about, parameters, settings);
    }

    public Scenario withSettings(Settings settings) {
        return new Scenario(name, about, parameters, settings);
    }
}
