package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;

/** The horizon and the cycle length, in years. They are the same for all strategies, but may differ between parameter sets. */
public record Timing(Node horizon, Node cycleLength) {
    private static final double ROUNDING = 1e-9;

    static Timing of(List<Scope> scopes) {
        Scope first = scopes.get(0);
        Project project = first.resolved().project();
        if (project.type() == ModelType.TREE) {
            return new Timing(first.graph().constant(0), first.graph().constant(1));
        }
        Place place = Place.of(Setting.HORIZON);
        Formula horizon = project.settings().horizon();
        if (horizon.isBlank()) {
            first.resolved().problems().error(place, "The model needs a horizon: how many years it runs for.");
        }
        return new Timing(
                fixed(
                        scopes,
                        scope -> horizon.isBlank() ? scope.graph().broken() : scope.number(horizon, place),
                        place),
                fixed(scopes, Scope::cycleLength, Place.of(Setting.CYCLE_LENGTH)));
    }

    private static Node fixed(List<Scope> scopes, Function<Scope, Node> nodeIn, Place place) {
        Scope first = scopes.get(0);
        Node node = nodeIn.apply(first);
        if (node.variesWith(Varies.TIME) || scopes.stream().map(nodeIn).anyMatch(other -> other != node)) {
            first.resolved()
                    .problems()
                    .error(
                            place,
                            "This must be one number of years: it cannot change with time or differ between strategies.");
            return first.graph().broken();
        }
        return node;
    }

    /** The number of cycles at the probe's parameter set, or what is wrong, with {@code where} as its last sentence. Empty problems mean that it has been reported. */
    public OptionalInt cycles(Probe probe, String where, Consumer<Problem> faults) {
        boolean lengthIsValid = isPositive(probe, cycleLength, Setting.CYCLE_LENGTH, where, faults);
        if (!isPositive(probe, horizon, Setting.HORIZON, where, faults) || !lengthIsValid) {
            return OptionalInt.empty();
        }
        double cycles = count(probe.number(horizon), probe.number(cycleLength));
        if (cycles > Limits.CYCLES) {
            faults.accept(Problem.error(
                    Place.of(Setting.HORIZON),
                    "A horizon of " + Numbers.brief(probe.number(horizon)) + " years with a cycle_length of "
                            + Numbers.brief(probe.number(cycleLength)) + " is " + Numbers.count((long) cycles)
                            + " cycles; the limit is " + Numbers.count(Limits.CYCLES)
                            + ". Shorten the horizon or lengthen the cycle." + where));
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) cycles);
    }

    /** The number of cycles where both are constants and nothing is wrong with them. */
    public OptionalInt plainCycles() {
        if (!(horizon.isConstant()
                && cycleLength.isConstant()
                && horizon.constant() > 0
                && cycleLength.constant() > 0)) {
            return OptionalInt.empty();
        }
        double cycles = count(horizon.constant(), cycleLength.constant());
        return cycles <= Limits.CYCLES && Double.isFinite(cycleLength.constant())
                ? OptionalInt.of((int) cycles)
                : OptionalInt.empty();
    }

    private static double count(double horizon, double cycleLength) {
        return Math.max(1, Math.ceil(horizon / cycleLength - ROUNDING));
    }

    /** A warning for each of the two that rests on any of the drawn parameters. */
    public static List<Problem> heldInPsa(ResolvedModel resolved, List<String> drawnNames) {
        List<Problem> warnings = new ArrayList<>();
        for (Setting setting : List.of(Setting.HORIZON, Setting.CYCLE_LENGTH)) {
            List<String> drawn =
                    resolved
                            .parametersBehind(
                                    List.of(resolved.project().settings().formula(setting)))
                            .stream()
                            .filter(drawnNames::contains)
                            .toList();
            if (!drawn.isEmpty() && resolved.project().type() != ModelType.TREE) {
                warnings.add(Problem.warning(
                        Place.of(setting),
                        "The " + setting.key() + " keeps its base value in a PSA, although it uses "
                                + String.join(", ", drawn) + ", which is drawn."));
            }
        }
        return warnings;
    }

    public boolean variesWithSet() {
        return horizon.variesWith(Varies.SET) || cycleLength.variesWith(Varies.SET);
    }

    private static boolean isPositive(Probe probe, Node node, Setting setting, String where, Consumer<Problem> faults) {
        double years = probe.number(node);
        if (years > 0 && Double.isFinite(years)) {
            return true;
        }
        String wrong = Double.isFinite(years)
                ? "This is " + Numbers.brief(years) + " years, but must be above 0."
                : probe.failure(node);
        if (!wrong.isEmpty()) {
            faults.accept(Problem.error(Place.of(setting), wrong + where));
        }
        return false;
    }
}
