package org.sojourn.io.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.core.model.About;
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
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;

/** Projects that use every key and make no sense: blank, dangling, repeated and awkward entries everywhere. */
final class RandomProjects {
    private static final List<String> TEXTS = List.of(
            "",
            "",
            " ",
            "a",
            "b",
            "état 1",
            "柳 👩‍💻",
            "\"); x",
            "<b>\\",
            "two\r\nlines\t\0",
            "\uFEFF",
            "0.50",
            "1e3",
            "-0",
            "007",
            "1.",
            ".5",
            "1e999",
            " 1",
            "3.5%",
            "null",
            "12345678901234567890123456789",
            "rows",
            "x".repeat(200));
    private static final List<Double> NUMBERS =
            List.of(0.0, -0.0, 1.0, -2.5, 0.1 + 0.2, 1e-300, 1e21, Double.MAX_VALUE, Double.MIN_VALUE);
    private static final List<String> EXTENSIONS =
            List.of("", "null", "1.10", "\"é\\u00e9\"", "{\"a\": 1,\n \"a\": [ 1e400 ]}", "[]");

    private final Random random;

    RandomProjects(long seed) {
        random = new Random(seed);
    }

    Project next() {
        return Project.empty(any(ModelType.values()))
                .withTitle(text())
                .withDescription(text())
                .withSettings(settings())
                .withStrategies(some(() -> new Strategy(text(), about(), formulas())))
                .withParameters(some(() -> new Parameter(
                        text(), about(), formula(), formula(), formula(), formula(), text(), text(), text())))
                .withTables(some(this::table))
                .withFits(some(this::fit))
                .withOutcomes(some(() -> new Outcome(
                        text(),
                        about(),
                        any(Outcome.Role.values()),
                        formula(),
                        any(Outcome.Better.values()),
                        Optional.of(any(Settings.DiscountAt.values())).filter(at -> random.nextBoolean()))))
                .withStates(some(this::state))
                .withTransitions(some(this::transition))
                .withTrackers(some(() -> new Tracker(
                        text(),
                        about(),
                        formula(),
                        some(() -> random.nextBoolean() ? Level.of(text()) : Level.of(number())))))
                .withFunctions(some(() -> new UserFunction(text(), about(), some(this::text), formula())))
                .withTree(map(() -> node(3)))
                .withSubtrees(some(() -> node(2)))
                .withPopulation(random.nextBoolean() ? null : new Population(text(), text(), text()))
                .withPsa(new PsaSetup(
                        random.nextInt(),
                        random.nextLong(),
                        some(this::joint),
                        some(() -> new Correlation(text(), text(), number())),
                        any(PsaSetup.InvalidDraws.values())))
                .withScenarios(some(() -> new Scenario(text(), about(), formulas(), settings())))
                .withExtensions(any(EXTENSIONS));
    }

    private Settings settings() {
        Settings settings = Settings.DEFAULT;
        for (Setting setting : some(() -> any(Setting.values()))) {
            settings = settings.with(
                    setting,
                    switch (setting.form()) {
                        case FORMULA, TEXT -> text();
                        case CHOICE -> any(setting.choices());
                        case NUMBER -> Numbers.exact(number());
                        case COUNT -> Integer.toString(1 + random.nextInt(100_000));
                    });
        }
        return settings;
    }

    private State state() {
        Position position = random.nextBoolean() ? null : new Position(number(), number());
        return new State(
                text(),
                about(),
                formula(),
                formula(),
                formulas(),
                formulas(),
                random.nextInt(3),
                formula(),
                random.nextBoolean(),
                position);
    }

    private Transition transition() {
        return new Transition(
                text(),
                text(),
                any(Transition.Kind.values()),
                formula(),
                any(Transition.Clock.values()),
                random.nextBoolean(),
                random.nextInt(3),
                formulas(),
                formulas(),
                number(),
                about());
    }

    private TreeNode node(int depth) {
        return new TreeNode(
                text(),
                about(),
                formula(),
                formulas(),
                depth == 0 ? List.of() : some(() -> node(depth - 1)),
                text(),
                text(),
                formulas());
    }

    private Fit fit() {
        FitMethod method = any(List.of(
                new FitMethod.Survival(
                        text(), text(), text(), any(TimeUnit.values()), text(), random.nextInt(3), text()),
                new FitMethod.KaplanMeier(text(), text(), any(TimeUnit.values())),
                new FitMethod.Linear(text()),
                new FitMethod.Multinomial(text(), text())));
        Fit.Uncertainty uncertainty = random.nextBoolean() ? null : any(Fit.Uncertainty.values());
        return new Fit(text(), about(), text(), formula(), some(this::text), uncertainty, method);
    }

    private Joint joint() {
        return any(List.of(
                new Joint.Dirichlet(some(this::text), some(this::formula)),
                new Joint.Multinormal(some(this::text), some(() -> some(this::number))),
                new Joint.Samples(text())));
    }

    private DataTable table() {
        int rows = random.nextInt(4);
        return new DataTable(text(), about(), some(() -> {
                    Column.Builder column = new Column.Builder(text());
                    for (int row = 0; row < rows; row++) {
                        switch (random.nextInt(3)) {
                            case 0 -> column.addEmpty();
                            case 1 -> column.addText(text());
                            default -> column.addNumber(number());
                        }
                    }
                    return column.build();
                }))
                .withKey(text())
                .withInputs(
                        random.nextBoolean()
                                ? Map.of()
                                : Map.of(text(), new DataTable.Input(formula(), formula(), formula())));
    }

    private About about() {
        return new About(text(), text(), text());
    }

    private Map<String, Formula> formulas() {
        return map(this::formula);
    }

    private Formula formula() {
        return random.nextInt(4) == 0 ? Formula.of(number()) : Formula.of(text());
    }

    private double number() {
        return random.nextBoolean() ? any(NUMBERS) : random.nextGaussian();
    }

    private String text() {
        return any(TEXTS);
    }

    private <T> Map<String, T> map(Supplier<T> make) {
        Map<String, T> map = new LinkedHashMap<>();
        some(this::text).forEach(key -> map.put(key, make.get()));
        return map;
    }

    private <T> List<T> some(Supplier<T> make) {
        return Stream.generate(make).limit(random.nextInt(4)).toList();
    }

    private <T> T any(T[] choices) {
        return any(List.of(choices));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
