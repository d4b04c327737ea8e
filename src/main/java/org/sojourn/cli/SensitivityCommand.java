package org.sojourn.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.chart.Display;
import org.sojourn.chart.whatif.CurveFigures;
import org.sojourn.chart.whatif.ThresholdFigures;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.cli.output.Output;
import org.sojourn.cli.output.TextTable;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.analysis.whatif.Sensitivity;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.core.model.setup.Stretch;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code sojourn one-way}, {@code two-way} and {@code thresholds}, which choose what to vary in the same way. */
abstract class SensitivityCommand extends ModelCommand {
    @Option(
            names = "--vary",
            paramLabel = "NAME[=FROM:TO]",
            description =
                    "A parameter to vary, in place of those in the project's set-up. Without ends, its own range.")
    List<String> varied = new ArrayList<>();

    @Option(names = "--points", paramLabel = "N", description = "How many values of each parameter to run.")
    @Nullable
    Integer points;

    /** The set-up with the stretches of {@code --vary}, of which there is at least one. */
    abstract SensitivitySetup varying(SensitivitySetup saved, List<Stretch> stretches);

    abstract Checked<Output> run(Model model, Work work);

    @Override
    final void checkUsage() {
        if (points != null && (points < 2 || points > Sensitivity.MOST_POINTS)) {
            throw wrongUsage("--points must be from 2 to " + Sensitivity.MOST_POINTS + ", not " + points + ".");
        }
        chosen(SensitivitySetup.NONE);
    }

    @Override
    final Checked<Output> compute(Variant variant, Work work) {
        return Model.compile(
                        variant.project().changeSetups(setups -> setups.withSensitivity(chosen(setups.sensitivity()))))
                .then(model -> run(model, work));
    }

    private SensitivitySetup chosen(SensitivitySetup saved) {
        SensitivitySetup setup = points == null ? saved : saved.withPoints(points);
        return varied.isEmpty()
                ? setup
                : varying(setup, varied.stream().map(this::stretch).toList());
    }

    private Stretch stretch(String text) {
        Matcher parts = Pattern.compile("([^=]+)(?:=([^:]+):([^:]+))?").matcher(text);
        if (!parts.matches()) {
            throw wrongUsage("--vary takes NAME or NAME=FROM:TO, such as --vary price=0:5000, not " + text + ".");
        }
        Stretch stretch = Stretch.of(parts.group(1).strip());
        return parts.group(2) == null
                ? stretch
                : stretch.withFrom(Formula.of(parts.group(2))).withTo(Formula.of(parts.group(3)));
    }

    private static JsonObject json(Range range) {
        return new JsonObject()
                .put("parameter", range.name())
                .put("from", range.from())
                .put("to", range.to())
                .put("base", range.base());
    }

    private static JsonObject json(OneWay search) {
        List<String> names = Named.names(search.project().strategies());
        return json(search.range())
                .put("best_at_from", names.get(search.firstBest()))
                .put("runs_throughout", search.runsThroughout())
                .put(
                        "thresholds",
                        search.crossings().stream()
                                .map(crossing -> new JsonObject()
                                        .putEstimate("value", crossing.value(), search.errorOf(crossing))
                                        .put("below", names.get(crossing.below()))
                                        .put("above", names.get(crossing.above()))
                                        .put("step", crossing.isJump())
                                        .putStrategies(search.project(), crossing.result()))
                                .toList());
    }

    /** Where the model cannot run, {@code best} is null and there are no strategies. */
    private static JsonObject withResult(JsonObject json, Project project, Optional<Point> result) {
        result.ifPresent(point -> json.putStrategies(project, point));
        return json.put(
                "best",
                result.map(point -> project.strategies()
                                .get(point.best(project.settings().wtp()))
                                .name())
                        .orElse(null));
    }

    @CommandLine.Command(description = "Run one parameter through a range.", sortOptions = false)
    static final class Curves extends SensitivityCommand {
        @Override
        SensitivitySetup varying(SensitivitySetup saved, List<Stretch> stretches) {
            if (stretches.size() != 1) {
                throw wrongUsage("Give --vary once: a curve has one parameter.");
            }
            return saved.withOneWay(stretches.get(0));
        }

        @Override
        Checked<Output> run(Model model, Work work) {
            return OneWay.run(model, work)
                    .map(curve -> Output.of(
                            root -> root.put("range", SensitivityCommand.json(curve))
                                    .put(
                                            "points",
                                            IntStream.range(0, curve.results().size())
                                                    .mapToObj(i -> withResult(
                                                            new JsonObject().put("value", curve.value(i)),
                                                            curve.project(),
                                                            curve.results().get(i)))
                                                    .toList()),
                            out -> {
                                TextTable.print(CurveFigures.table(curve), out);
                                out.println(ThresholdFigures.verdict(curve));
                            }));
        }
    }

    @CommandLine.Command(
            description = "Find where the best strategy changes within each parameter's range.",
            sortOptions = false)
    static final class Crossings extends SensitivityCommand {
        @Override
        SensitivitySetup varying(SensitivitySetup saved, List<Stretch> stretches) {
            return saved.withThresholds(stretches);
        }

        @Override
        Checked<Output> run(Model model, Work work) {
            return Thresholds.run(model, work)
                    .map(found -> Output.of(
                            root -> root.put(
                                    "ranges",
                                    found.searches().stream()
                                            .map(SensitivityCommand::json)
                                            .toList()),
                            out -> TextTable.print(ThresholdFigures.table(found), out)));
        }
    }

    @CommandLine.Command(description = "Map the best strategy over two parameters.", sortOptions = false)
    static final class Grid extends SensitivityCommand {
        @Override
        SensitivitySetup varying(SensitivitySetup saved, List<Stretch> stretches) {
            if (stretches.size() != 2) {
                throw wrongUsage("Give --vary twice: first the parameter across, then the one up.");
            }
            return saved.withAcross(stretches.get(0)).withUp(stretches.get(1));
        }

        @Override
        Checked<Output> run(Model model, Work work) {
            return TwoWay.run(model, work).map(map -> Output.of(root -> fill(map, root), out -> draw(map, out)));
        }

        private static void fill(TwoWay map, JsonObject root) {
            int side = map.points();
            root.put("across", SensitivityCommand.json(map.across())).put("up", SensitivityCommand.json(map.up()));
            double[] shares = map.shares();
            IntStream.range(0, shares.length).forEach(i -> root.object("shares")
                    .put(map.project().strategies().get(i).name(), shares[i]));
            root.put(
                    "points",
                    IntStream.range(0, side * side)
                            .mapToObj(i -> withResult(
                                    new JsonObject()
                                            .put("across", map.across().at(i % side, side))
                                            .put("up", map.up().at(i / side, side)),
                                    map.project(),
                                    map.results().get(i)))
                            .toList());
        }

        /** A character a point, with the highest row at the top. */
        private static void draw(TwoWay map, PrintWriter out) {
            Project project = map.project();
            TextTable rows = new TextTable(
                    0,
                    map.up().name(),
                    map.across().name() + " from " + Display.number(map.across().from()) + " to "
                            + Display.number(map.across().to()));
            for (int i = map.points() - 1; i >= 0; i--) {
                int row = i;
                rows.row(
                        Display.number(map.up().at(row, map.points())),
                        IntStream.range(0, map.points())
                                .mapToObj(column ->
                                        map.best(column, row).map(Grid::letter).orElse("."))
                                .collect(Collectors.joining()));
            }
            rows.print(
                    "The best choice at "
                            + Display.of(project).perEffect(project.settings().wtp()),
                    out);
            TextTable key = new TextTable(2, "Letter", "Strategy", "Share of the map");
            double[] shares = map.shares();
            IntStream.range(0, shares.length)
                    .forEach(i -> key.row(letter(i), project.strategies().get(i).title(), Display.percent(shares[i])));
            key.print("Key", out);
        }

        private static String letter(int strategy) {
            return strategy < 26 ? Character.toString('A' + strategy) : "*";
        }
    }
}
