package org.sojourn.io.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.data.FitMethod.KaplanMeier;
import org.sojourn.core.model.data.FitMethod.Linear;
import org.sojourn.core.model.data.FitMethod.Multinomial;
import org.sojourn.core.model.data.FitMethod.Survival;
import org.sojourn.core.model.data.Population;
import org.sojourn.io.json.Codec;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.Value;

/** The keys of tables, and of the population and fits that are made from them. */
final class DataKeys {
    /** A level of a response, which may be coded in numbers. */
    private static final Codec<String> LEVEL = new Codec<>(
            value -> value.json() instanceof Json.Numeral ? Numbers.exact(value.number()) : value.text(), Json::of);

    private DataKeys() {}

    static DataTable table(Fields<DataTable> fields) {
        String name = fields.name(DataTable::name);
        About about = fields.about(DataTable::about);
        fields.writeBefore("columns", "source", "notes", "key", "inputs");
        List<String> names = fields.always("columns", DataTable::columnNames, Codec.TEXT.list(), List.of());
        Codec<List<Column>> rows = new Codec<>(value -> cells(value, names.size()), all -> new Json.Rows(all, ""));
        List<Column> cells = fields.always("rows", DataTable::columns, rows, List.of());
        return new DataTable(
                name,
                about,
                IntStream.range(0, names.size())
                        .mapToObj(i -> cells.isEmpty()
                                ? Column.ofNumbers(names.get(i))
                                : cells.get(i).withName(names.get(i)))
                        .toList(),
                fields.text("key", DataTable::key),
                fields.optional(
                        "inputs", DataTable::inputs, Codec.map(column -> Codec.object(DataKeys::input)), Map.of()));
    }

    private static DataTable.Input input(Fields<DataTable.Input> fields) {
        return new DataTable.Input(
                fields.formula("low", DataTable.Input::low),
                fields.formula("high", DataTable.Input::high),
                fields.formula("distribution", DataTable.Input::distribution));
    }

    private static List<Column> cells(Value value, int width) {
        if (!(value.json() instanceof Json.Rows rows)) {
            value.error("This must be a list of rows in [ ].");
        } else if (!rows.fault().isEmpty()) {
            value.problems().error(value.place(), rows.fault());
        } else if (!rows.columns().isEmpty() && rows.columns().size() != width) {
            value.error("The rows have " + rows.columns().size() + " cells each, but " + width + " columns are named.");
        } else {
            return rows.columns();
        }
        return List.of();
    }

    static Population population(Fields<Population> fields) {
        return new Population(
                fields.required("table", Population::table, Codec.TEXT, ""),
                fields.text("weight", Population::weight),
                fields.text("group", Population::group));
    }

    static Fit fit(Fields<Fit> fields) {
        FitMethod.Kind kind = fields.kind(fit -> fit.method().kind(), FitMethod.Kind.LINEAR);
        Fit read = new Fit(
                fields.name(Fit::name),
                fields.about(Fit::about),
                fields.always("table", Fit::table, Codec.TEXT, ""),
                fields.formula("where", Fit::where),
                fields.list("covariates", Fit::covariates, Codec.TEXT),
                fields.optional(
                                "uncertainty",
                                fit -> Optional.ofNullable(fit.uncertainty()),
                                Codec.choice(Fit.Uncertainty.class),
                                Optional.empty())
                        .orElse(null),
                method(kind, fields.part(Fit::method)));
        fields.writeBefore("table", "kind");
        fields.writeBefore("source", "where", "covariates", "uncertainty");
        return read;
    }

    private static FitMethod method(FitMethod.Kind kind, Fields<FitMethod> fields) {
        return switch (kind) {
            case SURVIVAL -> survival(fields.part(Survival.class::cast));
            case KAPLAN_MEIER -> kaplanMeier(fields.part(KaplanMeier.class::cast));
            case LINEAR -> new Linear(fields.part(Linear.class::cast).text("response", Linear::response));
            case MULTINOMIAL -> multinomial(fields.part(Multinomial.class::cast));
        };
    }

    private static Survival survival(Fields<Survival> fields) {
        return new Survival(
                fields.text("time", Survival::time),
                fields.text("event", Survival::event),
                fields.text("entry", Survival::entry),
                fields.choice("unit", Survival::unit, TimeUnit.YEARS),
                fields.text("distribution", Survival::distribution),
                fields.whole("knots", Survival::knots, 0),
                fields.text("scale", Survival::scale));
    }

    private static KaplanMeier kaplanMeier(Fields<KaplanMeier> fields) {
        return new KaplanMeier(
                fields.text("time", KaplanMeier::time),
                fields.text("event", KaplanMeier::event),
                fields.choice("unit", KaplanMeier::unit, TimeUnit.YEARS));
    }

    private static Multinomial multinomial(Fields<Multinomial> fields) {
        return new Multinomial(
                fields.text("response", Multinomial::response),
                fields.optional("reference", Multinomial::reference, LEVEL, ""));
    }
}
