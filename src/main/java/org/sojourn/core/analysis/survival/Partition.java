package org.sojourn.core.analysis.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.formula.function.SurvivalFunctions;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;

/**
 * A partitioned survival model's curves under one strategy, as written: before any is capped, and with every parameter
 * at its own value.
 *
 * @param years the ends of the cycles, from 0
 * @param curves for each state but the last, survival at those times
 */
public record Partition(List<Double> years, List<List<Double>> curves) {
    /** Curves that differ by less than this have not crossed. */
    public static final double TOUCHING = 1e-12;

    /** The curve of the state at this position first lies above the next one at this index of the times. */
    public record Crossing(int state, int index) {}

    public static Checked<Partition> of(Project project, int strategy) {
        Problems problems = new Problems();
        ResolvedModel resolved = new ResolvedModel(project, problems);
        List<Scope> scopes = Scope.atBaseValues(resolved);
        Scope scope = scopes.get(Math.min(strategy, scopes.size() - 1));
        Graph graph = resolved.graph();
        List<Place> places = new ArrayList<>();
        List<Node> falls = new ArrayList<>();
        for (int i = 0; i < project.states().size() - 1; i++) {
            State state = project.states().get(i);
            places.add(Place.of(Place.Part.STATE, i, state).at("curve"));
            if (state.curve().isBlank()) {
                problems.error(places.get(i), state.title() + " needs a curve: the time until a person is past it.");
            } else {
                Term.Survival curve = scope.curve(state.curve(), places.get(i));
                falls.add(SurvivalFunctions.probabilityInCycle(graph, curve, graph.modelTime(), scope.cycleLength()));
            }
        }
        BaseValues base = new BaseValues(resolved);
        double horizon = setting(base, Setting.HORIZON, problems);
        double length = setting(base, Setting.CYCLE_LENGTH, problems);
        double cycles = Math.ceil(horizon / length - 1e-9);
        if (!problems.hasErrors() && !(length > 0 && cycles >= 1 && cycles <= Limits.CYCLES)) {
            problems.error(
                    Place.of(Setting.HORIZON),
                    "The horizon must hold from 1 to " + Numbers.count(Limits.CYCLES) + " cycles.");
        }
        if (problems.hasErrors()) {
            return problems.failure();
        }
        List<List<Double>> curves = new ArrayList<>();
        for (int i = 0; i < falls.size(); i++) {
            problems.take(follow(falls.get(i), (int) cycles, places.get(i))).ifPresent(curves::add);
        }
        return problems.around(new Partition(
                IntStream.rangeClosed(0, (int) cycles).mapToObj(k -> k * length).toList(), curves));
    }

    /** The share in this state or an earlier one: its curve, capped at all later ones. */
    public double capped(int state, int index) {
        return state < 0
                ? 0
                : curves.stream()
                        .skip(state)
                        .mapToDouble(curve -> curve.get(index))
                        .min()
                        .orElse(1);
    }

    public double share(int state, int index) {
        return capped(state, index) - capped(state - 1, index);
    }

    public List<Crossing> crossings() {
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < curves.size() - 1; i++) {
            int state = i;
            IntStream.range(0, years.size())
                    .filter(index -> curves.get(state).get(index) > capped(state + 1, index) + TOUCHING)
                    .findFirst()
                    .ifPresent(index -> crossings.add(new Crossing(state, index)));
        }
        return crossings;
    }

    private static double setting(BaseValues base, Setting setting, Problems problems) {
        Formula formula = base.project().settings().formula(setting);
        if (formula.isBlank()) {
            problems.error(Place.of(setting), "The model needs a horizon, in years.");
            return Double.NaN;
        }
        return problems.take(base.number(formula, Place.of(setting))).orElse(Double.NaN);
    }

    private static Checked<List<Double>> follow(Node fall, int cycles, Place place) {
        if (fall.variesWith(Varies.STAY)) {
            return Checked.error(place, "A partitioned survival model does not know state_time.");
        }
        Frame frame = new Frame(Program.of(List.of(fall)), new double[0][], 1);
        List<Double> survival = new ArrayList<>(List.of(1.0));
        for (int cycle = 1; cycle <= cycles; cycle++) {
            frame.moveToCycle(cycle);
            double probability = frame.register(fall).at(0);
            if (!Double.isFinite(probability)) {
                return Checked.error(
                        place, "In cycle " + cycle + ": " + Probe.at(cycle, 1).failure(fall));
            }
            survival.add(survival.get(cycle - 1) * (1 - probability));
        }
        return Checked.of(survival);
    }
}
