package org.sojourn.presentation.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.Origin;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.time.Trace.Line;

/** The figures of a model with states over time. Strategies, states and transitions go by their positions. */
public record OverTime(BaseCase base) {
    /** Where everyone is under one strategy. */
    public Figure peopleByState(int strategy, boolean stacked) {
        List<Line> lines = IntStream.range(0, project().states().size())
                .mapToObj(state ->
                        line(Names.state(project(), state), Ink.part(state), false, run -> run.breakdown(strategy)
                                .members(state)))
                .toList();
        Trace trace = new Trace(
                base, "People in each state", "Under " + strategy(strategy) + "." + whoIsCounted(), people(), lines, 0);
        return stacked ? trace.asAreas() : trace.asLines();
    }

    /** The trackers that people can be split by. */
    public static List<Tracker> splitters(Project project) {
        return project.trackers().stream()
                .filter(tracker -> tracker.hasLevels() && project.type().hasTransitions())
                .toList();
    }

    /** Everyone under one strategy, in whatever state, by the levels of a tracker. */
    public Figure peopleByLevel(int strategy, Tracker tracker, boolean stacked) {
        int index = project().trackers().indexOf(tracker);
        List<Line> lines = Lists.of(
                tracker.levels().size(),
                level -> line(
                        tracker.name() + " = " + tracker.levels().get(level).name(),
                        Ink.part(level),
                        false,
                        run -> run.breakdown(strategy).atLevel(index, level)));
        Trace trace = new Trace(
                base,
                "People by " + tracker.title(),
                "Under " + strategy(strategy) + ". The dead keep their last level." + whoIsCounted(),
                people(),
                lines,
                0);
        return stacked ? trace.asAreas() : trace.asLines();
    }

    public Figure peopleByStrategy(int state) {
        String title = "People in " + Names.state(project(), state);
        List<Line> lines = byStrategy(false, (run, s) -> run.breakdown(s).members(state));
        return new Trace(base, title, "Under each strategy." + whoIsCounted(), people(), lines, 0).asLines();
    }

    public Figure valuesByState(int strategy, Measure measure, ReportingBasis reckoning, boolean cumulative) {
        List<Origin> origins = Origin.of(base, measure);
        boolean onlyAtStart = origins.stream().allMatch(Origin::isAtStart);
        List<Line> lines = origins.stream()
                .filter(origin -> cumulative || onlyAtStart || !origin.isAtStart())
                .map(origin -> line(
                        origin.title(project()),
                        origin.ink(project()),
                        cumulative,
                        run -> reckoning.series(run, strategy, item -> measure.counts(item) && origin.gives(item))))
                .toList();
        String subtitle = "Under " + strategy(strategy) + ". " + reckoning.words(base, measure.outcomes()) + ".";
        return values(measure, subtitle, lines, cumulative);
    }

    public Figure valuesByStrategy(Measure measure, ReportingBasis reckoning, boolean cumulative) {
        List<Line> lines = byStrategy(cumulative, (run, s) -> reckoning.series(run, s, measure::counts));
        return values(measure, reckoning.words(base, measure.outcomes()) + ".", lines, cumulative);
    }

    /** The transitions that lead to another state. */
    public static List<Integer> moves(Project project) {
        return !project.type().hasTransitions()
                ? List.of()
                : IntStream.range(0, project.transitions().size())
                        .filter(i -> !project.transitions().get(i).isStay()
                                || (project.remembers()
                                        && !project.transitions().get(i).set().isEmpty()))
                        .boxed()
                        .toList();
    }

    public static String moveTitle(Project project, int transition) {
        return new Origin(Item.Source.TRANSITION, transition).title(project);
    }

    public Figure movesByTransition(int strategy, boolean cumulative) {
        List<Integer> moves = moves(project());
        List<Line> lines = IntStream.range(0, moves.size())
                .mapToObj(i ->
                        line(moveTitle(project(), moves.get(i)), Ink.part(i), cumulative, run -> run.breakdown(strategy)
                                .moves(moves.get(i))))
                .toList();
        return moves("Moves between states", "Under " + strategy(strategy) + ".", lines, cumulative);
    }

    public Figure movesByStrategy(int transition, boolean cumulative) {
        List<Line> lines = byStrategy(cumulative, (run, s) -> run.breakdown(s).moves(transition));
        return moves("Moves " + moveTitle(project(), transition), "Under each strategy.", lines, cumulative);
    }

    private Figure moves(String title, String subtitle, List<Line> lines, boolean cumulative) {
        if (project().type() == ModelType.PARTITIONED_SURVIVAL) {
            return Figure.missing(
                    title,
                    "A partitioned survival model has no moves",
                    "Its curves say how many are in each state, but not who went where. A cohort model would.");
        }
        if (lines.isEmpty()) {
            return Figure.missing(title, "Nobody changes state", "Draw a transition on the Diagram page.");
        }
        String unit = ReportingBasis.isOnePerson(base) ? "Moves a person" : "Moves";
        Axis axis = Axis.quantity(unit + (cumulative ? " so far" : " in the cycle"));
        return new Trace(base, title, subtitle, axis, lines, cumulative ? 0 : 1).asLines();
    }

    private Figure values(Measure measure, String subtitle, List<Line> lines, boolean cumulative) {
        String title = measure.title() + (cumulative ? " so far" : " in each cycle");
        if (Origin.of(base, measure).isEmpty()) {
            return Figure.missing(
                    title, "Nothing adds to " + measure.title(), "Give a state or a transition a value of it.");
        }
        // What is counted once at the start would dwarf every cycle.
        boolean leavesOut = !cumulative
                && base.details().breakdowns().stream()
                        .anyMatch(breakdown -> breakdown.series(measure::counts, Breakdown.Basis.UNDISCOUNTED)[0] != 0);

        String remark = leavesOut ? " One-off values at the start are in the running total alone." : "";
        return new Trace(base, title, subtitle + remark, measure.axis(project()), lines, cumulative ? 0 : 1).asLines();
    }

    private Line line(String name, Ink ink, boolean cumulative, Function<BaseCase, double[]> each) {
        Function<BaseCase, double[]> values = cumulative ? each.andThen(OverTime::summed) : each;
        return new Line(name, ink, values.apply(base), base.errorsOf(values));
    }

    private static double[] summed(double[] values) {
        double[] sums = values.clone();
        for (int k = 1; k < sums.length; k++) {
            sums[k] += sums[k - 1];
        }
        return sums;
    }

    private List<Line> byStrategy(boolean cumulative, BiFunction<BaseCase, Integer, double[]> values) {
        return Lists.of(
                project().strategies().size(),
                s -> line(strategy(s), Ink.strategy(s), cumulative, run -> values.apply(run, s)));
    }

    private Axis people() {
        return ReportingBasis.isOnePerson(base) ? Axis.percent("Share of people") : Axis.quantity("People");
    }

    private double inStates(int strategy, int cycle) {
        return IntStream.range(0, project().states().size())
                .mapToDouble(state -> base.breakdown(strategy).members(state)[cycle])
                .sum();
    }

    private String whoIsCounted() {
        int[] strategies = IntStream.range(0, project().strategies().size()).toArray();
        int last = base.breakdown(0).members(0).length - 1;
        boolean leftOut = !project().tree().isEmpty()
                && Arrays.stream(strategies)
                        .anyMatch(strategy -> inStates(strategy, last) < base.people() * (1 - 1e-9));
        boolean joining = Arrays.stream(strategies)
                .anyMatch(strategy -> inStates(strategy, last) > inStates(strategy, 0) * (1 + 1e-9));
        return (leftOut ? " Those whom the tree leads into no state are not shown." : "")
                + (joining ? " People join as time goes on." : "")
                + (project().population() == null ? "" : " Averaged over the population.")
                + (base.noise().isEmpty()
                        ? ""
                        : " From " + Numbers.count(project().settings().patients()) + " simulated patients.");
    }

    private String strategy(int strategy) {
        return project().strategyTitle(strategy);
    }

    private Project project() {
        return base.project();
    }
}
