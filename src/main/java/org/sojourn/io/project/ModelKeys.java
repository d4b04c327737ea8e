package org.sojourn.io.project;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Level;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.problem.Place;
import org.sojourn.io.json.Codec;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;

/** The keys of the parts of a model, and of the scenarios that vary it. */
final class ModelKeys {
    private static final Codec<Level> LEVEL = new Codec<>(
            value -> value.json() instanceof Json.Text ? Level.of(value.text()) : Level.of(value.number()),
            level -> level.text().map(Json::of).orElseGet(() -> Json.of(level.number())));

    private ModelKeys() {}

    static Settings settings(Fields<Settings> fields) {
        Map<Setting, String> given = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            fields.given(setting.key(), all -> Optional.ofNullable(all.given().get(setting)), codec(setting))
                    .ifPresent(text -> given.put(setting, text));
        }
        return new Settings(given);
    }

    private static Codec<String> codec(Setting setting) {
        return switch (setting.form()) {
            case FORMULA -> new Codec<>(value -> value.formula().text(), text -> Json.of(Formula.of(text)));
            case CHOICE -> new Codec<>(value -> value.oneOf(setting.choices()).orElse(""), Json::of);
            case TEXT -> Codec.TEXT;
            case NUMBER -> new Codec<>(value -> Numbers.exact(value.number()), Json.Numeral::new);
            case COUNT ->
                new Codec<>(
                        value -> Long.toString(value.whole(1, Integer.MAX_VALUE)),
                        text -> Json.of(Integer.parseInt(text)));
        };
    }

    static Strategy strategy(Fields<Strategy> fields) {
        return new Strategy(
                fields.name(Strategy::name),
                fields.about(Strategy::about),
                fields.formulas("start_values", Strategy::startValues));
    }

    static Outcome outcome(Fields<Outcome> fields) {
        return new Outcome(
                fields.name(Outcome::name),
                fields.about(Outcome::about),
                fields.choice("role", Outcome::role, Outcome.Role.OTHER),
                fields.formula("discount", Outcome::discount),
                fields.choice("better", Outcome::better, Outcome.Better.HIGHER),
                fields.optional(
                        "discount_at", Outcome::discountAt, Codec.choice(Settings.DiscountAt.class), Optional.empty()));
    }

    static Parameter parameter(Fields<Parameter> fields) {
        return new Parameter(
                fields.name(Parameter::name),
                fields.about(Parameter::about),
                fields.always("value", Parameter::value, Codec.FORMULA, Formula.NONE),
                fields.formula("low", Parameter::low),
                fields.formula("high", Parameter::high),
                fields.formula("distribution", Parameter::distribution),
                fields.text("unit", Parameter::unit),
                fields.text("group", Parameter::group),
                fields.text("stream", Parameter::stream));
    }

    static UserFunction function(Fields<UserFunction> fields) {
        return new UserFunction(
                fields.name(UserFunction::name),
                fields.about(UserFunction::about),
                fields.list("arguments", UserFunction::arguments, Codec.TEXT),
                fields.formula("value", UserFunction::value));
    }

    static Tracker tracker(Fields<Tracker> fields) {
        return new Tracker(
                fields.name(Tracker::name),
                fields.about(Tracker::about),
                fields.formula("initial", Tracker::initial),
                fields.list("levels", Tracker::levels, LEVEL));
    }

    static State state(Fields<State> fields) {
        fields.writeBefore("values", "curve");
        return new State(
                fields.name(State::name),
                fields.about(State::about),
                fields.formula("initial", State::initial),
                fields.formula("inflow", State::inflow),
                fields.formulas("values", State::values),
                fields.formulas("entry_values", State::entryValues),
                fields.optional("state_time_limit", State::stateTimeLimit, Codec.whole(1, Integer.MAX_VALUE), 0),
                fields.formula("curve", State::curve),
                fields.optional("dead", State::dead, Codec.TRUTH, false),
                position(fields.part(state -> Optional.ofNullable(state.position()))));
    }

    private static @Nullable Position position(Fields<Optional<Position>> fields) {
        Optional<Double> x = fields.given("x", position -> position.map(Position::x), Codec.NUMBER);
        Optional<Double> y = fields.given("y", position -> position.map(Position::y), Codec.NUMBER);
        return x.isEmpty() && y.isEmpty() ? null : new Position(x.orElse(0.0), y.orElse(0.0));
    }

    static Transition transition(Fields<Transition> fields, ModelType type) {
        String from = fields.required("from", Transition::from, Codec.TEXT, "");
        String to = fields.required("to", Transition::to, Codec.TEXT, "");
        List<Transition.Kind> given = Arrays.stream(Transition.Kind.values())
                .filter(kind -> fields.has(kind.key(), transition -> transition.kind() == kind))
                .toList();
        if (given.size() > 1) {
            fields.error(
                    "It has both " + given.get(0).key() + " and " + given.get(1).key() + ". Keep one.");
        }
        Transition.Kind usual = type == ModelType.INDIVIDUAL ? Transition.Kind.TIME : Transition.Kind.PROBABILITY;
        Transition.Kind kind = given.isEmpty() ? usual : given.get(0);
        fields.writeBefore(kind.key(), "label");
        return new Transition(
                from,
                to,
                kind,
                fields.always(kind.key(), Transition::formula, Codec.FORMULA, Formula.NONE),
                fields.choice("clock", Transition::clock, Transition.Clock.RESET),
                fields.optional("stay", Transition::withinStay, Codec.TRUTH, false),
                fields.whole("step", Transition::step, 1),
                fields.formulas("values", Transition::values),
                fields.formulas("set", Transition::set),
                fields.optional("bend", Transition::bend, Codec.NUMBER, 0.0),
                fields.about(Transition::about));
    }

    /** @param count of the nodes read so far, as a {@link Place} numbers them depth first */
    static Codec<TreeNode> node(String parentPath, AtomicInteger count) {
        return new Codec<>(
                value -> {
                    String path = parentPath + " / " + value.peek("name").orElse("");
                    return value.at(new Place(Place.Part.TREE, count.getAndIncrement(), path, ""))
                            .object(fields -> node(fields, node(path, count)));
                },
                node -> Fields.write(node, fields -> node(fields, node("", count))));
    }

    private static TreeNode node(Fields<TreeNode> fields, Codec<TreeNode> child) {
        TreeNode node = new TreeNode(
                fields.always("name", TreeNode::name, Codec.TEXT, ""),
                fields.about(TreeNode::about),
                fields.formula("probability", TreeNode::probability),
                fields.formulas("values", TreeNode::values),
                fields.list("children", TreeNode::children, child),
                fields.text("enter", TreeNode::enter),
                fields.text("use", TreeNode::use),
                fields.formulas("with", TreeNode::with));
        fields.writeBefore("children", "enter", "use", "with", "source", "notes");
        return node;
    }

    static Scenario scenario(Fields<Scenario> fields) {
        return new Scenario(
                fields.name(Scenario::name),
                fields.about(Scenario::about),
                fields.formulas("parameters", Scenario::parameters),
                fields.optional("settings", Scenario::settings, Codec.object(ModelKeys::settings), Settings.DEFAULT));
    }
}
