package org.sojourn.io.project;

import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;

/** The names that formulas use for values: {@code parameters} and {@code trackers}. */
final class ParametersSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withParameters(top.objects("parameters", Place.Part.PARAMETER, ParametersSection::parameter))
                .withTrackers(top.objects(
                        "trackers",
                        Place.Part.TRACKER,
                        fields -> new Tracker(fields.name(), fields.about(), fields.formula("initial"))));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.objects("parameters", project.parameters(), ParametersSection::json);
        top.objects("trackers", project.trackers(), tracker -> ObjectBuilder.named(tracker)
                .formula("initial", tracker.initial())
                .notes(tracker.about()));
    }

    private static Parameter parameter(Fields fields) {
        return new Parameter(
                fields.name(),
                fields.about(),
                fields.formula("value"),
                fields.formula("low"),
                fields.formula("high"),
                fields.formula("distribution"),
                fields.text("unit"),
                fields.text("group"),
                fields.text("stream"));
    }

    private static ObjectBuilder json(Parameter parameter) {
        return ObjectBuilder.named(parameter)
                .put("value", Json.of(parameter.value()))
                .formula("low", parameter.low())
                .formula("high", parameter.high())
                .formula("distribution", parameter.distribution())
                .text("unit", parameter.unit())
                .text("group", parameter.group())
                .text("stream", parameter.stream())
                .notes(parameter.about());
    }
}
