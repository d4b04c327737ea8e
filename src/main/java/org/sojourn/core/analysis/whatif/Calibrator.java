package org.sojourn.core.analysis.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.whatif.Calibration.Start;
import org.sojourn.core.analysis.whatif.Calibration.Trial;
import org.sojourn.core.engine.Details;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.sampling.RandomStream;

/** Reads a calibration's set-up, and searches from each start. */
final class Calibrator {
    /** Enough to leave the fit as it is, and few enough to read in a table of parameters. */
    private static final int DIGITS = 8;

    private final Model model;
    private final Project project;
    private final List<Range> bounds;
    private final List<Observation> targets;

    private Calibrator(Model varied, List<Range> bounds, List<Observation> targets) {
        this.model = varied;
        this.project = varied.project();
        this.bounds = bounds;
        this.targets = targets;
    }

    static Checked<Calibration> run(Model model, Work work) {
        Project project = model.project();
        return model.runInDetail(work.silent()).then(base -> {
            SetupReader reader = new SetupReader(project);
            List<Range> bounds = bounds(project.setups().calibration(), reader);
            List<Observation> targets = Observation.all(project, Timeline.of(project, base), reader);
            Timeline.checkShared(project, reader);
            return reader.problems()
                    .around(model)
                    .then(sound -> sound.varying(
                            Variation.ofValues(bounds.stream().map(Range::name).toList())))
                    .then(varied -> new Calibrator(varied, bounds, targets).fit(base, work));
        });
    }

    private static List<Range> bounds(CalibrationSetup setup, SetupReader reader) {
        if (setup.parameters().isEmpty()) {
            reader.error(
                    CalibrationSetup.PARAMETERS,
                    "There is nothing to fit. Add a parameter, with the bounds that it must stay within.");
        }
        if (setup.starts() < 1 || setup.starts() > Calibration.MOST_STARTS) {
            reader.error(
                    CalibrationSetup.PLACE.at("starts"),
                    "There must be from 1 to " + Numbers.count(Calibration.MOST_STARTS) + " starts, not "
                            + setup.starts() + ".");
        }
        List<Range> bounds = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < setup.parameters().size(); i++) {
            RangeSetup written = setup.parameters().get(i);
            Place place = CalibrationSetup.PARAMETERS.entry(i);
            reader.range(written, place).ifPresent(bounds::add);
            if (!seen.add(written.parameter())) {
                reader.error(place.within("parameter"), written.parameter() + " is listed twice. Remove one.");
            }
        }
        return List.copyOf(bounds);
    }

    private Checked<Calibration> fit(Details base, Work work) {
        double[][] points = startingPoints();
        Work quiet = work.silent();
        List<Start> starts = (points.length == 1 ? quiet : work)
                .share(points.length, (i, own) -> search(points[i], own)).stream()
                        .flatMap(Optional::stream)
                        .sorted(Comparator.comparingDouble(Start::sumOfSquares))
                        .toList();
        if (starts.isEmpty()) {
            Checked<Trial> first = trial(valuesAt(points[0]), quiet);
            return Checked.error(
                    CalibrationSetup.PARAMETERS,
                    "The model cannot run at any of the starts. Narrow the bounds. "
                            + (first.failed()
                                    ? first.firstError().quoted()
                                    : "A start lies too near values that it cannot run with."));
        }
        List<Double> best = starts.get(0).values();
        Checked<Trial> rounded =
                trial(best.stream().map(value -> Numbers.rounded(value, DIGITS)).toList(), quiet);
        Trial fitted = (rounded.failed() ? trial(best, quiet) : rounded).orElseThrow();
        Calibration found = new Calibration(
                project,
                bounds,
                targets,
                measured(bounds.stream().map(Range::base).toList(), base),
                fitted,
                starts);
        return Checked.of(found, CalibrationDoubts.about(found, index -> movesNoTarget(fitted, index, quiet)));
    }

    /** The parameters' own values, then a Latin hypercube from the project's seed. */
    private double[][] startingPoints() {
        int others = project.setups().calibration().starts() - 1;
        double[][] points = new double[others + 1][bounds.size()];
        for (int j = 0; j < bounds.size(); j++) {
            Range range = bounds.get(j);
            points[0][j] = Math.max(0, Math.min(1, range.shareAt(range.base())));
            RandomStream random =
                    new RandomStream(project.psa().seed(), range.parameter().streamName());
            random.startDraw(1);
            List<Integer> strata =
                    new ArrayList<>(IntStream.range(0, others).boxed().toList());
            for (int i = 1; i <= others; i++) {
                points[i][j] = (strata.remove(random.nextInt(strata.size())) + random.nextOpen()) / others;
            }
        }
        return points;
    }

    private Optional<Start> search(double[] start, Work work) {
        return new BoundedSearch(
                        point -> trial(valuesAt(point), work).value().map(trial -> misses(trial.modelled())),
                        targets.size(),
                        project.type().isSimulated())
                .from(start)
                .map(found -> new Start(
                        Edits.each(found.values(), (j, share) -> bounds.get(j).at(share)),
                        found.sumOfSquares(),
                        found.converged()));
    }

    private boolean movesNoTarget(Trial fitted, int index, Work work) {
        Range range = bounds.get(index);
        double share = range.shareAt(fitted.values().get(index));
        List<Double> moved =
                Edits.changed(fitted.values(), index, value -> range.at(share + (share < 0.5 ? 0.25 : -0.25)));
        return trial(moved, work)
                .value()
                .filter(trial -> trial.modelled().equals(fitted.modelled()))
                .isPresent();
    }

    private List<Double> valuesAt(double[] point) {
        return Edits.each(bounds, (j, range) -> range.at(point[j]));
    }

    private Checked<Trial> trial(List<Double> values, Work work) {
        work.progress().stopIfCancelled();
        return model.runInDetail(values, work)
                .map(details -> measured(values, details))
                .then(trial ->
                        targets.stream().allMatch(target -> trial.timeline().covers(target.years()))
                                ? Checked.of(trial)
                                : Checked.error(Place.of(Setting.HORIZON), "The horizon ends before the last target."));
    }

    private Trial measured(List<Double> values, Details details) {
        Timeline timeline = Timeline.of(project, details);
        Map<Observation.Measure, double[]> courses = new LinkedHashMap<>();
        List<Double> modelled = targets.stream()
                .map(target -> timeline.levelAt(
                        courses.computeIfAbsent(target.measure(), measure -> measure.course(project, details)),
                        target.years()))
                .toList();
        Map<Observation.Measure, List<Double>> kept = new LinkedHashMap<>();
        courses.forEach((measure, course) ->
                kept.put(measure, Arrays.stream(course).boxed().toList()));
        return new Trial(
                values,
                modelled,
                Arrays.stream(misses(modelled)).map(miss -> miss * miss).sum(),
                timeline,
                Collections.unmodifiableMap(kept));
    }

    private double[] misses(List<Double> modelled) {
        return IntStream.range(0, targets.size())
                .mapToDouble(i -> targets.get(i).miss(modelled.get(i)))
                .toArray();
    }
}
