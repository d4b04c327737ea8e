package org.sojourn.presentation.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.analysis.survival.FitStudy.Candidate;
import org.sojourn.core.analysis.survival.FitStudy.Observed;
import org.sojourn.core.fitting.ProductLimit.Step;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Summaries;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Labels;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.Series;
import org.sojourn.presentation.chart.XyChart;

/** Fitted curves against their data. The chosen family is drawn bold, over the others. */
public final class FitFigures {
    static final String OBSERVED = "Kaplan-Meier";

    private static final int POINTS = 240;
    private static final int MOST_STEPS = 1500;
    private static final int MOST_BANDS = 12;
    private static final double ROOM_FOR_AT_RISK = 0.11;
    private static final double[] NO_POINTS = {};

    private final FitStudy study;
    private final Optional<Candidate> chosen;
    private final double until;

    /** With {@code toHorizon} the curves go on past the follow-up. */
    public FitFigures(FitStudy study, Optional<Candidate> chosen, boolean toHorizon) {
        this.study = study;
        this.chosen = chosen.filter(candidate -> candidate.curve().isPresent());
        double followUp = study.observed()
                .map(Observed::lastYear)
                .filter(years -> years > 0)
                .orElse(study.horizon());
        until = toHorizon && !study.candidates().isEmpty() ? Math.max(followUp, study.horizon()) : followUp;
    }

    /** The same for a family wherever it stands in the table. */
    static Ink ink(FamilyChoice choice) {
        int index = FamilyChoice.STANDARD.indexOf(choice);
        return index < 0 ? Ink.part(2) : index < 10 ? Ink.strategy(index) : Ink.part(index - 10);
    }

    public Figure survival() {
        boolean hasRisk = study.observed().isPresent();
        XyChart chart = new XyChart(
                "Survival",
                Axis.number("Years").between(hasRisk ? -ROOM_FOR_AT_RISK * until : 0, until),
                shares(hasRisk));
        study.observed().ifPresent(seen -> addBand(chart, seen));
        addFits(chart, grid(0), t -> t, Curve::survival);
        study.observed().ifPresent(seen -> {
            List<Step> steps = ends(seen);
            chart.series(OBSERVED, Ink.TEXT, Series.Look.STEPS, years(seen, steps), Doubles.of(steps, Step::survival));
            addAtRisk(chart, seen);
        });
        return finish(
                chart,
                OBSERVED + ", 95% band, numbers at risk every "
                        + (riskGap() == 1 ? "year" : Numbers.brief(riskGap()) + " years"));
    }

    public Figure hazard() {
        double[][] bands =
                study.observed().map(FitFigures::observedHazard).orElse(new double[][] {NO_POINTS, NO_POINTS});
        double[] times = grid(until / POINTS);
        // A hazard that explodes in the tail would flatten all the others.
        double seen = Arrays.stream(bands[1]).max().orElse(0);
        double own = chosen.flatMap(Candidate::curve).stream()
                .flatMapToDouble(curve -> Arrays.stream(times).map(t -> Summaries.hazard(curve, t)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double top = seen > 0 ? Math.max(1.6 * seen, Math.min(1.1 * own, 5 * seen)) : Double.NaN;
        XyChart chart = new XyChart(
                "Hazard",
                Axis.number("Years").between(0, until),
                Axis.number("Events a year").between(0, top));
        addFits(chart, times, t -> t, Summaries::hazard);
        chart.series("Observed", Ink.TEXT, Series.Look.STEPS, bands[0], bands[1]);
        return finish(chart, "Observed, in bands of time");
    }

    /** A Weibull is a straight line here. */
    public Figure logCumulativeHazard() {
        List<Step> steps = study.observed().stream()
                .flatMap(seen -> ends(seen).stream())
                .filter(step -> step.time() > 0 && step.survival() > 0 && step.survival() < 1)
                .toList();
        double[] observedYears =
                study.observed().map(seen -> years(seen, steps)).orElse(NO_POINTS);
        double[] logHazards = Doubles.of(steps, step -> Math.log(-Math.log(step.survival())));
        double first = steps.isEmpty() ? until / POINTS : observedYears[0];
        double[] times = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> first * Math.pow(until / first, (double) i / POINTS))
                .toArray();
        double above = steps.isEmpty() ? 0 : Math.min(3, 1 + Math.log(until / observedYears[steps.size() - 1]));
        Axis y = Axis.number("Log of the cumulative hazard");
        XyChart chart = new XyChart(
                "Log cumulative hazard",
                Axis.number("Log of years"),
                steps.isEmpty() ? y : y.between(logHazards[0] - 1, logHazards[logHazards.length - 1] + above));
        addFits(chart, times, Math::log, (curve, t) -> Math.log(curve.cumulativeHazard(t)));
        double[] logYears = Arrays.stream(observedYears).map(Math::log).toArray();
        chart.series(OBSERVED, Ink.TEXT, Series.Look.STEPS, logYears, logHazards);
        return finish(chart, OBSERVED);
    }

    private Figure finish(XyChart chart, String observedName) {
        List<String> words = new ArrayList<>();
        study.observed().ifPresent(seen -> {
            words.add(Numbers.count(seen.estimate().patients()) + " patients, "
                    + Numbers.count(seen.estimate().events()) + " events, followed for up to "
                    + Display.significant(seen.lastYear(), 2) + " years");
            chart.key(observedName, Ink.TEXT);
        });
        if (!study.group().isEmpty()) {
            words.add("curves for " + study.group());
        }
        chosen.ifPresent(candidate -> chart.key(candidate.choice().label(), ink(candidate.choice())));
        return chart.subtitle(String.join("; ", words)).figure();
    }

    private void addFits(
            XyChart chart, double[] times, DoubleUnaryOperator across, ToDoubleBiFunction<Curve, Double> measure) {
        double[] x = Arrays.stream(times).map(across).toArray();
        Predicate<Candidate> isChosen =
                candidate -> chosen.filter(candidate::equals).isPresent();
        study.candidates().stream()
                .sorted(Comparator.comparing(isChosen::test))
                .forEach(candidate -> candidate.curve().ifPresent(curve -> {
                    double[] y = Arrays.stream(times)
                            .map(t -> measure.applyAsDouble(curve, t))
                            .map(value -> Math.abs(value) < 1e4 ? value : Double.NaN)
                            .toArray();
                    Ink ink = ink(candidate.choice());
                    if (isChosen.test(candidate)) {
                        chart.series("", ink, Series.Look.HIGHLIGHT, x, y)
                                .line(candidate.choice().label(), ink, x, y);
                    } else {
                        chart.series(candidate.choice().label(), ink, Series.Look.THIN, x, y);
                    }
                }));
    }

    private double[] grid(double from) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> from + (until - from) * i / POINTS)
                .toArray();
    }

    /** With room below 0 for the numbers at risk. */
    private static Axis shares(boolean withRoom) {
        Axis plain = Axis.percent("Without the event");
        Axis.Ticks ticks = (value, step) -> value < -1e-9 ? "" : plain.ticks().label(value, step);
        return new Axis(plain.title(), plain.format(), ticks, withRoom ? -0.16 : 0, 1, false, 0, List.of());
    }

    private double riskGap() {
        // As close as their digits allow, and no more than about ten over the follow-up.
        return study.observed()
                .map(seen -> Axis.roundStep(
                        Math.max(seen.lastYear() / 10, until / (seen.estimate().patients() >= 1000 ? 9 : 20))))
                .orElse(until);
    }

    private void addAtRisk(XyChart chart, Observed seen) {
        double gap = riskGap();
        chart.add(
                new Marks.Note("At risk", Ink.MUTED, -0.65 * ROOM_FOR_AT_RISK * until, -0.08, List.of(Labels.Side.ON)));
        for (int i = 0; i * gap <= Math.min(until, seen.lastYear() + gap); i++) {
            String count =
                    Numbers.count(seen.estimate().atRisk(i * gap * seen.unit().perYear() * (1 - 1e-12)));
            chart.add(new Marks.Note(count, Ink.TEXT, i * gap, -0.08, List.of(Labels.Side.ON)));
        }
    }

    private static void addBand(XyChart chart, Observed seen) {
        List<Step> steps = ends(seen);
        int count = 2 * steps.size() - 1;
        chart.band(
                "",
                Ink.MUTED,
                Doubles.of(count, i -> seen.years(steps.get((i + 1) / 2).time())),
                Doubles.of(count, i -> steps.get(i / 2).lower()),
                Doubles.of(count, i -> steps.get(i / 2).upper()));
    }

    /** The steps from time 0 to the end of follow-up, thinned to what a screen can show. */
    static List<Step> ends(Observed seen) {
        List<Step> all = seen.estimate().steps();
        List<Step> steps = new ArrayList<>(List.of(new Step(0, seen.estimate().patients(), 0, 1, 1, 1)));
        int stride = 1 + all.size() / MOST_STEPS;
        IntStream.range(0, all.size())
                .filter(i -> (all.size() - 1 - i) % stride == 0)
                .forEach(i -> steps.add(all.get(i)));
        Step last = steps.get(steps.size() - 1);
        steps.add(new Step(seen.estimate().lastTime(), 0, 0, last.survival(), last.lower(), last.upper()));
        return steps;
    }

    /** Nelson and Aalen's increase over each band's length, in bands of about equally many events: times, then rates. */
    private static double[][] observedHazard(Observed seen) {
        int events = seen.estimate().events();
        double perBand = (double) events / Math.max(1, Math.min(MOST_BANDS, events / 15));
        List<Double> times = new ArrayList<>(List.of(0.0));
        List<Double> rates = new ArrayList<>();
        double increase = 0;
        int counted = 0;
        for (Step step : seen.estimate().steps()) {
            increase += (double) step.events() / step.atRisk();
            counted += step.events();
            double length = seen.years(step.time()) - times.get(times.size() - 1);
            if (counted >= (rates.size() + 1) * perBand - 1e-9 && length > 0) {
                rates.add(increase / length);
                times.add(seen.years(step.time()));
                increase = 0;
            }
        }
        rates.add(rates.isEmpty() ? 0 : rates.get(rates.size() - 1));
        return new double[][] {Doubles.of(times, time -> time), Doubles.of(rates, rate -> rate)};
    }

    private static double[] years(Observed seen, List<Step> steps) {
        return Doubles.of(steps, step -> seen.years(step.time()));
    }
}
