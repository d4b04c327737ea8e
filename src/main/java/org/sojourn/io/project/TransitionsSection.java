package org.sojourn.io.project;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code transitions}. */
final class TransitionsSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        Transition.Kind usual =
                project.type() == ModelType.INDIVIDUAL ? Transition.Kind.TIME : Transition.Kind.PROBABILITY;
        return project.withTransitions(
                top.objects("transitions", Place.Part.TRANSITION, fields -> transition(fields, usual)));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.objects("transitions", project.transitions(), TransitionsSection::json);
    }

    private static Transition transition(Fields fields, Transition.Kind usual) {
        String from = fields.required("from").map(Value::text).orElse("");
        String to = fields.required("to").map(Value::text).orElse("");
        List<Transition.Kind> given = Arrays.stream(Transition.Kind.values())
                .filter(kind -> fields.get(kind.key()).isPresent())
                .toList();
        if (given.size() > 1) {
            fields.error(
                    "It has both " + given.get(0).key() + " and " + given.get(1).key() + ". Keep one.");
        }
        Transition.Kind kind = given.isEmpty() ? usual : given.get(0);
        return new Transition(
                from,
                to,
                kind,
                fields.formula(kind.key()),
                fields.choice("clock", Transition.Clock.RESET),
                fields.whole("step", 1),
                fields.formulas("values"),
                fields.formulas("set"),
                fields.number("bend", 0),
                fields.about());
    }

    private static ObjectBuilder json(Transition transition) {
        return new ObjectBuilder()
                .put("from", Json.of(transition.from()))
                .put("to", Json.of(transition.to()))
                .text("label", transition.about().label())
                .put(transition.kind().key(), Json.of(transition.formula()))
                .choice("clock", transition.clock(), Transition.Clock.RESET)
                .whole("step", transition.step(), 1)
                .formulas("values", transition.values())
                .formulas("set", transition.set())
                .number("bend", transition.bend(), 0)
                .notes(transition.about());
    }
}
