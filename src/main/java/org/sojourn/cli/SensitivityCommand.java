package org.sojourn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.analysis.whatif.Sensitivity;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine.Option;

/** What {@code one-way}, {@code two-way} and {@code thresholds} share: choosing what to vary, and their JSON. */
abstract class SensitivityCommand<T> extends AnalysisCommand<T> {
    @Option(
            names = "--vary",
            paramLabel = "NAME[=FROM:TO]",
            description =
                    "A parameter to vary, in place of those in the project's set-up. Without ends, its own range.")
    List<String> varied = new ArrayList<>();

    @Option(names = "--points", paramLabel = "N", description = "How many values of each parameter to run.")
    @Nullable
    Integer points;

    SensitivityCommand(BiFunction<Model, Work, Checked<T>> analysis, BiConsumer<T, ResultWriter> writing) {
        super(analysis, writing);
    }

    /** The set-up with the ranges of {@code --vary}, of which there is at least one. */
    abstract SensitivitySetup varying(SensitivitySetup saved, List<RangeSetup> ranges);

    @Override
    final void checkUsage() {
        if (points != null && (points < 2 || points > Sensitivity.MOST_POINTS)) {
            throw wrongUsage("--points must be from 2 to " + Sensitivity.MOST_POINTS + ", not " + points + ".");
        }
        chosen(SensitivitySetup.NONE);
    }

    @Override
    final Project withOptions(Project project) {
        return super.withOptions(project).changeSetups(setups -> setups.withSensitivity(chosen(setups.sensitivity())));
    }

    private SensitivitySetup chosen(SensitivitySetup saved) {
        SensitivitySetup setup = points == null ? saved : saved.withPoints(points);
        return varied.isEmpty()
                ? setup
                : varying(setup, varied.stream().map(this::range).toList());
    }

    private RangeSetup range(String text) {
        Matcher parts = Pattern.compile("([^=]+)(?:=([^:]+):([^:]+))?").matcher(text);
        if (!parts.matches()) {
            throw wrongUsage("--vary takes NAME or NAME=FROM:TO, such as --vary price=0:5000, not " + text + ".");
        }
        RangeSetup range = RangeSetup.of(parts.group(1).strip());
        return parts.group(2) == null
                ? range
                : range.withFrom(Formula.of(parts.group(2))).withTo(Formula.of(parts.group(3)));
    }

    static JsonObject describe(Range range) {
        return new JsonObject()
                .put("parameter", range.name())
                .put("from", range.from())
                .put("to", range.to())
                .put("base", range.base());
    }

    static JsonObject describe(OneWay search) {
        List<String> names = Named.names(search.project().strategies());
        return describe(search.range())
                .put("best_at_from", names.get(search.firstBest()))
                .put("runs_throughout", search.runsThroughout())
                .putList("thresholds", search.crossings(), (json, crossing) -> json.putEstimate(
                                "value", crossing.value(), search.errorOf(crossing))
                        .put("below", names.get(crossing.below()))
                        .put("above", names.get(crossing.above()))
                        .put("step", crossing.isJump())
                        .putStrategies(search.project(), crossing.result()));
    }

    /** Where the model cannot run, {@code best} is null and there are no strategies. */
    static void putResult(JsonObject json, Project project, Optional<Point> result) {
        result.ifPresentOrElse(
                point -> json.putStrategies(project, point)
                        .putBest(project, point, project.settings().wtp()),
                () -> json.put("best", null));
    }
}
