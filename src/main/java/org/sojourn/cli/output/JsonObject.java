package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.model.project.Project;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** A JSON object that a command fills in and prints. A number that is not finite is written as null. */
public final class JsonObject {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** The value is a text, number, truth value, array of doubles, object, list of those, or null. */
    public JsonObject put(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /** The object under a key, made if it is not there yet. */
    public JsonObject object(String key) {
        return (JsonObject) members.computeIfAbsent(key, absent -> new JsonObject());
    }

    /** An estimate, and in a simulation its standard error under the key with {@code _se}. */
    public JsonObject putEstimate(String key, double value, double error) {
        put(key, value);
        return Double.isNaN(error) ? this : put(key + "_se", error);
    }

    /** Each strategy's cost and effect, with their standard errors in a simulation, under {@code strategies}. */
    public JsonObject putStrategies(Project project, Point point) {
        for (int i = 0; i < project.strategies().size(); i++) {
            int strategy = i;
            object("strategies")
                    .object(project.strategies().get(i).name())
                    .putEstimate("cost", point.cost(i), point.error(noise -> noise.costError(strategy)))
                    .putEstimate("effect", point.effect(i), point.error(noise -> noise.effectError(strategy)));
        }
        return this;
    }

    public void print(PrintWriter out) {
        try (JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(ObjectWriteContext.empty(), out)) {
            write(json, this);
        }
        out.println();
    }

    private static void write(JsonGenerator json, @Nullable Object value) {
        if (value instanceof JsonObject object) {
            json.writeStartObject();
            object.members.forEach((key, member) -> write(json.writeName(key), member));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> write(json, item));
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            write(json, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Double number) {
            if (Double.isFinite(number)) {
                json.writeNumber(number + 0.0);
            } else {
                json.writeNull();
            }
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString((String) value);
        }
    }
}
