package org.sojourn.core.analysis.traps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;

/** Finds a test on time that falls inside one step of an individual model, over which a state's value is held. */
final class HeldValues {
    private static final double CLOSE_ENOUGH = 0.01;
    private static final int[] STEPS_A_YEAR = {2, 4, 12, 52, 365};

    private HeldValues() {}

    static void warn(BaseValues base, Problems problems) {
        ResolvedModel resolved = base.resolved();
        Settings settings = resolved.project().settings();
        double step = base.numberOr(settings.cycleLength(), Double.NaN);
        double horizon = base.numberOr(settings.horizon(), Double.NaN);
        List<Formula> values = resolved.project().states().stream()
                .flatMap(state -> state.values().values().stream())
                .toList();
        Set<String> behind = resolved.parametersBehind(values);
        Map<Place, Formula> formulas = Formulas.of(resolved.project());
        // A shorter step would change what these mean.
        boolean canShorten = settings.valuesPer() == Settings.ValuesPer.YEAR
                && !countsSteps(resolved, List.copyOf(formulas.values()));
        formulas.forEach((place, formula) -> {
            boolean isStepped = place.part() == Place.Part.STATE
                    ? place.field().startsWith("values.")
                    : place.part() == Place.Part.PARAMETER
                            && place.field().equals("value")
                            && behind.contains(place.name());
            if (isStepped) {
                resolved.resolve(formula)
                        .parts()
                        .flatMap(part ->
                                base.firstFound(scope -> TimeTest.of(part, scope, Varies.CYCLE | Varies.STAY)).stream())
                        .filter(test -> test.cycle() > 1 && (test.cycle() - 1) * step < horizon)
                        .filter(test -> !countsSteps(
                                resolved, List.of(Formula.of(test.test().written()))))
                        .flatMap(test -> warning(test, step, canShorten).stream())
                        .forEach(finding -> problems.add(finding.at(place)));
            }
        });
    }

    private static boolean countsSteps(ResolvedModel resolved, List<Formula> formulas) {
        return resolved.partsBehind(formulas).anyMatch(part -> part.is(Variable.MODEL_TIME, Variable.STATE_TIME));
    }

    private static Optional<Finding> warning(TimeTest found, double step, boolean canShorten) {
        Resolved.Binary test = found.test();
        double meant = (found.cycle() - 1) * step;
        double taken = (found.settledFrom() - 1) * step;
        boolean isAtAStart = found.cycle() == Math.rint(found.cycle());
        if (found.isEquality() ? isAtAStart : taken - meant <= CLOSE_ENOUGH * meant) {
            return Optional.empty();
        }
        Finding finding = Finding.warning(
                test.source().span(),
                "A state's value is read at the start of each step and held for the cycle length ("
                        + Numbers.brief(step) + "), so " + test.written()
                        + (found.isEquality()
                                ? " is never met."
                                : " changes its answer at year " + Numbers.brief(taken) + ", not at "
                                        + Numbers.brief(meant) + ".")
                        + (isAtAStart
                                ? " Write the test with < or >=."
                                : " Choose a cycle length that divides " + Numbers.brief(meant) + "."));
        if (isAtAStart) {
            String sign =
                    switch (test.operator()) {
                        case LESS -> "<=";
                        case LESS_OR_EQUAL -> "<";
                        case GREATER -> ">=";
                        default -> ">";
                    };
            String mended =
                    test.written().replaceFirst(Pattern.quote(test.operator().symbol()), sign);
            boolean isPlain = test.left()
                    .parts()
                    .noneMatch(part -> part instanceof Resolved.Binary inner
                            && inner.operator().isComparison());
            return Optional.of(
                    isPlain ? finding.mendedBy(test.source().rewrittenAs("Write " + sign, mended)) : finding);
        }
        return Optional.of(IntStream.of(STEPS_A_YEAR)
                .filter(steps -> canShorten
                        && steps * step > 1
                        && Math.ceil(meant * steps - 1e-9) <= (1 + CLOSE_ENOUGH) * meant * steps)
                .mapToObj(steps -> finding.mendedBy(
                        new Remedy.Change("Use a cycle length of 1/" + steps, Setting.CYCLE_LENGTH, "1/" + steps)))
                .findFirst()
                .orElse(finding));
    }
}
