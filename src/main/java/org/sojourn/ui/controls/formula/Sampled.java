package org.sojourn.ui.controls.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.engine.plan.Levels;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Level;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.Scope;
import org.sojourn.core.survival.Curve;
import org.sojourn.presentation.Display;

/**
 * One strategy's term, read at enough points to describe and draw it.
 *
 * @param x empty for a number that never changes, which is then the only {@code y}
 * @param failure why it has no value somewhere; blank if it has one throughout
 */
record Sampled(String sentence, String brief, List<Double> x, List<Double> y, String axis, String failure) {
    static final String EVERY_CYCLE = " in every cycle";

    private static final int POINTS = 120;
    private static final double TOLERANCE = 1e-9;
    private static final String UPSTREAM = "This rests on a parameter that has an error.";

    /** How long the model runs. */
    record Clock(int cycles, double years) {}

    static Sampled of(Term term, Scope scope, Expectation expected, Clock clock) {
        if (term instanceof Term.Amount amount) {
            return amount.node().uses(scope.unplacedRandom())
                    ? words("drawn for each patient")
                    : number(amount.node(), scope, expected, clock);
        }
        if (term instanceof Term.Survival survival) {
            return curve(survival.curve(), scope, clock);
        }
        if (term instanceof Term.Missing missing) {
            return failed(missing.reason());
        }
        if (term instanceof Term.Text text) {
            if (text.code().uses(scope.unplacedRandom())) {
                return words("drawn for each patient");
            }
            if (text.code().variesWith(Varies.PATIENT)) {
                return words("a text that depends on the trackers");
            }
            double code = Probe.at(1, 1).number(text.code());
            return Double.isFinite(code) ? words(Lexer.writtenText(scope.graph().textOf(code))) : failed("");
        }
        if (term instanceof Term.Table table) {
            return words("a table of " + Numbers.count(table.table().rowCount()) + " rows");
        }
        return term instanceof Term.Items list
                ? words("a list of " + list.items().size())
                : new Sampled("what the others leave of 1", "the rest", List.of(), List.of(), "", "");
    }

    private static Sampled number(Node node, Scope scope, Expectation expected, Clock clock) {
        Project project = scope.resolved().project();
        boolean byCycle = node.variesWith(Varies.CYCLE);
        boolean changes = byCycle || node.variesWith(Varies.STAY);
        int last = changes ? clock.cycles() : 1;
        int points = Math.min(last, POINTS);
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            // The first cycles are all read, as that is where one-off steps lie.
            int dense = POINTS / 4;
            int cycle = points == last || i < dense
                    ? i + 1
                    : dense + (int) ((long) (last - dense) * (i + 1 - dense) / (points - dense));
            Probe probe = Probe.at(cycle, expected.stayLimit() > 0 ? Math.min(cycle, expected.stayLimit()) : cycle);
            setTrackers(probe, scope);
            double value = probe.number(node);
            String when = changes ? "In cycle " + cycle + (byCycle ? ": " : " in the state: ") : "";
            if (value == Double.POSITIVE_INFINITY && node.uses(scope.graph().constant(value))) {
                return words(when + "never" + (node.variesWith(Varies.PATIENT) ? trackers(scope) : ""));
            }
            if (!Double.isFinite(value)) {
                return failed(probe.failure(node).isEmpty() ? "" : when + probe.failure(node));
            }
            if (expected.kind() == Expectation.Kind.PROBABILITY && (value < -TOLERANCE || value > 1 + TOLERANCE)) {
                return failed(when + "This is " + Numbers.brief(value) + ", but a probability lies between 0 and 1.");
            }
            x.add((double) cycle);
            y.add(value);
        }
        String first = figure(y.get(0));
        String patient = node.variesWith(Varies.PATIENT) ? trackers(scope) : "";
        if (y.stream().distinct().count() == 1) {
            boolean perCycle = expected.kind() == Expectation.Kind.PROBABILITY
                    && project.type() != ModelType.TREE
                    && expected.byStrategy();
            String sentence = first + (perCycle && !changes ? EVERY_CYCLE : "") + patient;
            return new Sampled(sentence, first, List.of(), List.of(y.get(0)), "", "");
        }
        String end = figure(y.get(y.size() - 1));
        String brief = first.equals(end)
                ? figure(Collections.min(y)) + " to " + figure(Collections.max(y))
                : first + " → " + end;
        String who = !node.variesWith(Varies.STAY)
                ? ""
                : byCycle ? ", for someone in the state from the start" : " in the state";
        String sentence = first + " in cycle 1, " + end + " in cycle " + last + who + patient;
        return new Sampled(sentence, brief, x, y, byCycle ? "Cycle" : "Cycle in the state", "");
    }

    /** A tracker is read at 0, unless it cannot be: then at its first level, or the text that it starts with. */
    private static void setTrackers(Probe probe, Scope scope) {
        for (Tracker tracker : scope.resolved().project().trackers()) {
            Node variable = scope.graph().variable(tracker.name(), Varies.PATIENT);
            if (tracker.hasLevels()) {
                probe.set(variable, Levels.codes(scope.graph(), tracker).get(0));
            } else if (scope.holdsText(tracker)
                    && scope.inspect(tracker.initial(), Map.of()).term() instanceof Term.Text text) {
                probe.set(variable, probe.number(text.code()));
            }
        }
    }

    private static String trackers(Scope scope) {
        boolean atZero = scope.resolved().project().trackers().stream()
                .allMatch(tracker ->
                        tracker.hasLevels() ? tracker.levels().get(0).equals(Level.of(0)) : !scope.holdsText(tracker));
        return atZero ? ", with trackers at 0" : ", with trackers at their first levels";
    }

    private static Sampled curve(Node node, Scope scope, Clock clock) {
        Probe probe = Probe.at(1, 1);
        setTrackers(probe, scope);
        Curve curve = probe.curve(node).orElse(null);
        if (curve == null) {
            return failed(probe.failure(node));
        }
        try {
            double until = Math.min(clock.years(), curve.knownUntil());
            List<Double> x = IntStream.rangeClosed(0, POINTS)
                    .mapToObj(i -> Math.min(until, until * i / POINTS))
                    .toList();
            List<Double> y = x.stream().map(curve::survival).toList();
            String sentence = y.get(POINTS) <= 0.5
                    ? "a curve with a median of " + Display.significant(curve.timeAt(Math.log(2)), 3) + " years"
                    : "a curve with " + Display.percent(y.get(POINTS)) + " left at " + Display.significant(until, 3)
                            + " years";
            String when = node.variesWith(Varies.TIME) ? ", as it is in cycle 1" : "";
            return new Sampled(sentence + when, "a curve", x, y, "Years", "");
        } catch (InvalidInput refused) {
            return failed(refused.explanation());
        }
    }

    /** Four digits, or more where four would pass for a whole number. */
    static String figure(double value) {
        String text = Display.number(value);
        return text.contains(".") || Math.abs(value) >= 1000 ? text : Display.significant(value, 8);
    }

    private static Sampled words(String text) {
        return new Sampled(text, text, List.of(), List.of(), "", "");
    }

    private static Sampled failed(String why) {
        return new Sampled("", "", List.of(), List.of(), "", why.isEmpty() ? UPSTREAM : why);
    }
}
