package org.sojourn.cli.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.whatif.Versus;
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
            strategy(project, i)
                    .putEstimate("cost", point.cost(i), point.error(noise -> noise.costError(strategy)))
                    .putEstimate("effect", point.effect(i), point.error(noise -> noise.effectError(strategy)));
        }
        return this;
    }

    /** A list of so many objects, each filled in from its position. */
    public JsonObject putList(String key, int count, ObjIntConsumer<JsonObject> fill) {
        List<JsonObject> list = Stream.generate(JsonObject::new).limit(count).toList();
        IntStream.range(0, count).forEach(i -> fill.accept(list.get(i), i));
        return put(key, list);
    }

    /** A list with an object for each item. */
    public <T> JsonObject putList(String key, List<T> items, BiConsumer<JsonObject, T> fill) {
        return putList(key, items.size(), (json, i) -> fill.accept(json, items.get(i)));
    }

    /** An object with the values under the names at their positions. */
    public JsonObject putByName(String key, List<? extends Named> names, List<Double> values) {
        JsonObject json = object(key);
        IntStream.range(0, values.size()).forEach(i -> json.put(names.get(i).name(), values.get(i)));
        return this;
    }

    /** A strategy's object under {@code strategies}. */
    public JsonObject strategy(Project project, int index) {
        return object("strategies").object(project.strategies().get(index).name());
    }

    /** The {@code frontier}, and each strategy's net benefits, {@code status}, {@code versus} and {@code icer}. */
    public JsonObject putIncremental(Project project, Point point) {
        List<String> names = Named.names(project.strategies());
        double wtp = project.settings().wtp();
        Incremental all = point.incremental();
        put("frontier", all.frontier().stream().map(names::get).toList());
        for (Incremental.Entry entry : all.entries()) {
            int own = entry.strategy();
            Optional<Incremental.Step> step = entry.step();
            double icerError = step.map(up -> new Versus(own, up.versus()).icerError(point))
                    .orElse(Double.NaN);
            strategy(project, own)
                    .putEstimate(
                            "nmb", entry.netMonetaryBenefit(wtp), point.error(noise -> noise.netBenefitError(own, wtp)))
                    .put("nhb", entry.netHealthBenefit(wtp))
                    .put("status", entry.status().key())
                    .put("versus", step.map(up -> names.get(up.versus())).orElse(null))
                    .putEstimate("icer", step.map(Incremental.Step::icer).orElse(Double.NaN), icerError);
        }
        return this;
    }

    /** The name of the {@code best} strategy; of several that tie, the first. */
    public JsonObject putBest(Project project, Point point, double wtp) {
        return put("best", project.strategies().get(point.best(wtp)).name());
    }

    /** The best strategy, the totals and the incremental analysis. */
    public JsonObject putComparison(Project project, Point point) {
        return putBest(project, point, project.settings().wtp())
                .putStrategies(project, point)
                .putIncremental(project, point);
    }

    /** How many draws were kept, and how many left out. */
    public JsonObject putDraws(Psa psa) {
        return put("draws", psa.draws().count()).put("dropped", psa.dropped());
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
