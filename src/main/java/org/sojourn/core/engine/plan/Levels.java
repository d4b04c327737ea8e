package org.sojourn.core.engine.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Op;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Level;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Nearly;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;

/** The values of trackers as nodes: a number or the code of a text, which fails where it is none of the levels. */
public final class Levels {
    /** The level that its first argument equals. */
    private record OneOf(Graph graph, Tracker tracker, List<Double> codes) implements Op {
        @Override
        public void apply(Register out, Register[] in) {
            for (int lane = 0; lane < out.lanes(); lane++) {
                int level = indexOf(codes, in[0].at(lane));
                out.numbers()[lane] = level < 0 ? Double.NaN : codes.get(level);
            }
        }

        @Override
        public String failure(Register[] in) {
            double value = in[0].at(0);
            return "The tracker " + tracker.name() + " would be "
                    + (tracker.levels().get(0).isText()
                            ? graph.textOf(value)
                            : Level.of(value).name())
                    + ", which is not among its levels ("
                    + tracker.levels().stream().limit(SHOWN).map(Level::name).collect(Collectors.joining(", "))
                    + (codes.size() > SHOWN ? ", …" : "") + "). Add that level, or change the formula.";
        }

        @Override
        public boolean jumpsWith(int argument) {
            return argument == 0;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OneOf same && same.tracker.name().equals(tracker.name());
        }

        @Override
        public int hashCode() {
            return tracker.name().hashCode();
        }
    }

    private static final int SHOWN = 12;

    private Levels() {}

    /** What stands for each level in the graph. */
    public static List<Double> codes(Graph graph, Tracker tracker) {
        return tracker.levels().stream()
                .map(level ->
                        level.text().map(text -> (double) graph.codeOf(text)).orElse(level.number()))
                .toList();
    }

    /** The position of a value among the codes; -1 for none. */
    public static int indexOf(List<Double> codes, double value) {
        for (int i = 0; i < codes.size(); i++) {
            if (Nearly.equal(codes.get(i), value)) {
                return i;
            }
        }
        return -1;
    }

    /** A tracker's value as a message gives it. */
    public static String shown(Scope scope, Tracker tracker, double value) {
        return tracker.name() + " = "
                + (scope.holdsText(tracker)
                        ? scope.graph().textOf(value)
                        : value == Double.POSITIVE_INFINITY ? Variable.NEVER.key() : Numbers.brief(value));
    }

    static Node initial(Rules rules, Tracker tracker, Place place) {
        if (tracker.initial().isBlank() && rules.scope().holdsText(tracker)) {
            rules.problems()
                    .error(
                            place,
                            "The tracker " + tracker.name() + " holds text, so it needs an initial value, such as \""
                                    + tracker.levels().get(0).name() + "\".");
            return rules.graph().broken();
        }
        return value(
                rules,
                tracker,
                tracker.initial().orElse(Formula.of(0)),
                place,
                rules.graph().constant(0));
    }

    /** It is made to depend on the patient, so that it is judged only when someone takes the transition. */
    static Node assigned(Rules rules, String name, Formula formula, Place place) {
        return Named.find(rules.project().trackers(), name)
                .map(tracker ->
                        value(rules, tracker, formula, place, rules.graph().variable(name, Varies.PATIENT)))
                .orElseGet(() -> rules.graph().broken());
    }

    private static Node value(Rules rules, Tracker tracker, Formula formula, Place place, Node dependence) {
        Scope scope = rules.scope();
        Node value = scope.holdsText(tracker) ? scope.text(formula, place) : scope.number(formula, place);
        if (!tracker.hasLevels()) {
            return value;
        }
        if (rules.project().type() == ModelType.COHORT) {
            requireCertain(scope.resolved(), formula, place);
        }
        return rules.graph().node(new OneOf(rules.graph(), tracker, codes(rules.graph(), tracker)), value, dependence);
    }

    private static void requireCertain(ResolvedModel resolved, Formula formula, Place place) {
        Project project = resolved.project();
        Set<String> drawn = new HashSet<>();
        project.psa().joint().forEach(joint -> drawn.addAll(joint.members(project.tables())));
        project.fits().stream()
                .filter(fit -> fit.uncertaintyOrDefault() != Fit.Uncertainty.NONE)
                .forEach(fit -> drawn.add(fit.name()));
        Stream.concat(
                        resolved.parametersBehind(List.of(formula)).stream(),
                        resolved.namesBehind(List.of(formula)).stream())
                .filter(name -> drawn.contains(name)
                        || resolved.parameter(name)
                                .filter(one ->
                                        one.hasRange() || one.distribution().isPresent())
                                .isPresent())
                .findFirst()
                .ifPresent(
                        name -> resolved.problems()
                                .error(
                                        place,
                                        "In a cohort a tracker's value cannot rest on " + name
                                                + ", which has a range or a distribution. Put the uncertainty in a probability, or make the model a microsimulation."));
    }

    /** The checks of the levels themselves. */
    static void check(Project project, Problems problems) {
        for (int i = 0; i < project.trackers().size(); i++) {
            Tracker tracker = project.trackers().get(i);
            Place place = Place.of(Place.Part.TRACKER, i, tracker).at("levels");
            Set<String> seen = new HashSet<>();
            for (Level level : tracker.levels()) {
                if (level.isText() != tracker.levels().get(0).isText()) {
                    problems.error(place, "The levels mix numbers and texts. Use one of them for all.");
                } else if (!seen.add(level.name())) {
                    problems.error(place, "The level " + level.name() + " is listed twice. Remove one.");
                }
            }
        }
    }
}
