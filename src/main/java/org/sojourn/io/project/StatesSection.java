package org.sojourn.io.project;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code states}. */
final class StatesSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withStates(top.objects("states", Place.Part.STATE, StatesSection::state));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.objects("states", project.states(), StatesSection::json);
    }

    private static State state(Fields fields) {
        return new State(
                fields.name(),
                fields.about(),
                fields.formula("initial"),
                fields.formula("inflow"),
                fields.formulas("values"),
                fields.formulas("entry_values"),
                fields.get("state_time_limit")
                        .map(limit -> (int) limit.whole(1, Integer.MAX_VALUE))
                        .orElse(0),
                fields.formula("curve"),
                position(fields));
    }

    private static @Nullable Position position(Fields fields) {
        Optional<Value> x = fields.get("x");
        Optional<Value> y = fields.get("y");
        return x.isEmpty() && y.isEmpty()
                ? null
                : new Position(
                        x.map(Value::number).orElse(0.0), y.map(Value::number).orElse(0.0));
    }

    private static ObjectBuilder json(State state) {
        ObjectBuilder json = ObjectBuilder.named(state)
                .formula("initial", state.initial())
                .formula("inflow", state.inflow())
                .formula("curve", state.curve())
                .formulas("values", state.values())
                .formulas("entry_values", state.entryValues())
                .whole("state_time_limit", state.stateTimeLimit(), 0);
        Position position = state.position();
        if (position != null) {
            json.put("x", Json.of(position.x())).put("y", Json.of(position.y()));
        }
        return json.notes(state.about());
    }
}
