package org.sojourn.chart.time;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.chart.Axis;
import org.sojourn.chart.Figure;
import org.sojourn.chart.Ink;
import org.sojourn.chart.summary.Measure;
import org.sojourn.chart.summary.Origin;
import org.sojourn.chart.summary.Reckoning;
import org.sojourn.chart.time.Trace.Line;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Project;

/** The figures of a model with states over time. Strategies, states and transitions go by their positions. */
public record OverTime(BaseCase base) {
    /** Where everyone is under one strategy. */
    public Figure peopleByState(int strategy, boolean stacked) {
        List<Line> lines = IntStream.range(0, project().states().size())
                .mapToObj(state -> new Line(
                        project().states().get(state).title(),
                        Ink.part(state),
                        base.breakdown(strategy).members(state)))
                .toList();
        Trace trace = new Trace(
                base, "People in each state", "Under " + strategy(strategy) + "." + whoIsCounted(), people(), lines, 0);
        return stacked ? trace.asAreas() : trace.asLines();
    }

    public Figure peopleByStrategy(int state) {
        return new Trace(
                        base,
                        "People in " + project().states().get(state).title(),
                        "Under each strategy." + whoIsCounted(),
                        people(),
                        byStrategy(strategy -> base.breakdown(strategy).members(state)),
                        0)
                .asLines();
    }

    public Figure valuesByState(int strategy, Measure measure, Reckoning reckoning, boolean cumulative) {
        List<Origin> origins = Origin.of(base, measure);
        boolean onlyAtStart = origins.stream().allMatch(Origin::isAtStart);
        List<Line> lines = origins.stream()
                .filter(origin -> cumulative || onlyAtStart || !origin.isAtStart())
                .map(origin -> new Line(
                        origin.title(project()),
                        origin.ink(project()),
                        reckoning.series(base, strategy, item -> measure.counts(item) && origin.gives(item))))
                .toList();
        return values(measure, "Under " + strategy(strategy) + ". " + reckoning.words(base) + ".", lines, cumulative);
    }

    public Figure valuesByStrategy(Measure measure, Reckoning reckoning, boolean cumulative) {
        return values(
                measure,
                reckoning.words(base) + ".",
                byStrategy(strategy -> reckoning.series(base, strategy, measure::counts)),
                cumulative);
    }

    /** The transitions that lead to another state. */
    public static List<Integer> moves(Project project) {
        return !project.type().hasTransitions()
                ? List.of()
                : IntStream.range(0, project.transitions().size())
                        .filter(i -> !project.transitions().get(i).isStay())
                        .boxed()
                        .toList();
    }

    public static String moveTitle(Project project, int transition) {
        return new Origin(Item.Source.TRANSITION, transition).title(project);
    }

    public Figure movesByTransition(int strategy, boolean cumulative) {
        List<Integer> moves = moves(project());
        List<Line> lines = IntStream.range(0, moves.size())
                .mapToObj(i -> new Line(
                        moveTitle(project(), moves.get(i)),
                        Ink.part(i),
                        base.breakdown(strategy).moves(moves.get(i))))
                .toList();
        return moves("Moves between states", "Under " + strategy(strategy) + ".", lines, cumulative);
    }

    public Figure movesByStrategy(int transition, boolean cumulative) {
        return moves(
                "Moves " + moveTitle(project(), transition),
                "Under each strategy.",
                byStrategy(strategy -> base.breakdown(strategy).moves(transition)),
                cumulative);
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
        String unit = Reckoning.isOnePerson(base) ? "Moves a person" : "Moves";
        return new Trace(
                        base,
                        title,
                        subtitle,
                        Axis.quantity(unit + (cumulative ? " so far" : " in the cycle")),
                        summed(lines, cumulative),
                        cumulative ? 0 : 1)
                .asLines();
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

        return new Trace(
                        base,
                        title,
                        subtitle + (leavesOut ? " One-off values at the start are in the running total alone." : ""),
                        measure.axis(project()),
                        summed(lines, cumulative),
                        cumulative ? 0 : 1)
                .asLines();
    }

    private static List<Line> summed(List<Line> lines, boolean cumulative) {
        return !cumulative
                ? lines
                : lines.stream()
                        .map(line -> {
                            double[] sums = line.values().clone();
                            for (int k = 1; k < sums.length; k++) {
                                sums[k] += sums[k - 1];
                            }
                            return new Line(line.name(), line.ink(), sums);
                        })
                        .toList();
    }

    private List<Line> byStrategy(IntFunction<double[]> values) {
        return IntStream.range(0, project().strategies().size())
                .mapToObj(s -> new Line(strategy(s), Ink.strategy(s), values.apply(s)))
                .toList();
    }

    private Axis people() {
        return Reckoning.isOnePerson(base) ? Axis.percent("Share of people") : Axis.quantity("People");
    }

    private String whoIsCounted() {
        return (project().tree().isEmpty() ? "" : " Those whom the tree leads into no state are not shown.")
                + (project().states().stream().allMatch(state -> state.inflow().isBlank())
                        ? ""
                        : " People join as time goes on.")
                + (project().population() == null ? "" : " Averaged over the population.")
                + (base.noise().isEmpty()
                        ? ""
                        : " From " + Numbers.count(project().settings().patients()) + " simulated patients.");
    }

    private String strategy(int strategy) {
        return project().strategies().get(strategy).title();
    }

    private Project project() {
        return base.project();
    }
}
