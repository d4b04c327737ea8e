package org.sojourn.core.analysis.traps;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.resolve.Scope;

/** Finds {@code survival_at} and {@code rmst} on a curve that changes with time, which apply this cycle's curve from time 0. */
final class ChangingCurves {
    private static final int CLOCKS = Varies.CYCLE | Varies.STAY;
    private static final int DEEPEST = 20;

    private final Resolved formula;

    ChangingCurves(Resolved formula) {
        this.formula = formula;
    }

    Optional<Finding> misread(Resolved part, Scope scope) {
        if (!(part instanceof Resolved.Call call && (call.calls("survival_at") || call.calls("rmst")))) {
            return Optional.empty();
        }
        Resolved curve = argument(call, "curve");
        if (!scope.termOf(curve).variesWith(CLOCKS)
                || !(scope.termOf(argument(call, "t")) instanceof Term.Amount time)
                || isInRatio(call, scope)) {
            return Optional.empty();
        }
        double first = Probe.at(1, 1).number(time.node());
        boolean readsThePast = Probe.at(2, 2).number(time.node()) > first;
        // A step ahead on this cycle's curve is sound, and so is any time ahead on a life table at the present age.
        boolean readsFarAhead =
                first > Math.max(1, Probe.at(1, 1).number(scope.cycleLength())) && !startsNow(curve, scope, 0);
        if (!readsThePast && !readsFarAhead) {
            return Optional.empty();
        }
        Finding finding = Finding.warning(
                call.source().span(),
                call.function().name() + "() reads " + curve.written()
                        + ", which changes with time, so each cycle's curve is applied all the way from time 0 and the result is not that of the trace. Write one curve for all time, as in join(apply_hr(curve, hr), curve, at = 2).");
        return Optional.of(joined(curve, scope)
                .map(whole -> finding.mendedBy(curve.source().rewrittenAs("Read one joined curve", whole)))
                .orElse(finding));
    }

    /** Survival to one time over survival to another, on the same curve, is the chance of getting from one to the other. */
    private boolean isInRatio(Resolved.Call call, Scope scope) {
        return formula.parts()
                .anyMatch(part -> part instanceof Resolved.Binary ratio
                        && ratio.operator() == Operator.DIVIDE
                        && ratio.children().stream()
                                .anyMatch(side -> side.source().equals(call.source()))
                        && ratio.children().stream()
                                .allMatch(side -> side instanceof Resolved.Call other
                                        && other.calls("survival_at")
                                        && scope.termOf(argument(other, "curve"))
                                                .nodes()
                                                .equals(scope.termOf(argument(call, "curve"))
                                                        .nodes())));
    }

    /** Whether all that changes in it is the age at which a life table starts. */
    private static boolean startsNow(Resolved part, Scope scope, int depth) {
        Resolved meant = meant(part, scope);
        return !scope.termOf(meant).variesWith(CLOCKS)
                || meant.calls("life_table")
                || (depth < DEEPEST
                        && meant instanceof Resolved.Call
                        && meant.children().stream().allMatch(child -> startsNow(child, scope, depth + 1)));
    }

    /** {@code apply_hr(curve, ifelse(years < 2, a, b))} as one curve. */
    private static Optional<String> joined(Resolved curve, Scope scope) {
        if (meant(curve, scope) instanceof Resolved.Call scaled
                && scaled.calls("apply_hr")
                && meant(argument(scaled, "hr"), scope) instanceof Resolved.Call choice
                && choice.calls("ifelse")
                && argument(choice, "test") instanceof Resolved.Binary test
                && test.operator() == Operator.LESS
                && test.left().is(Variable.YEARS, Variable.STATE_YEARS)
                && scaled.children().size() == 2) {
            List<Resolved> parts =
                    List.of(argument(scaled, "curve"), argument(choice, "yes"), argument(choice, "no"), test.right());
            if (parts.stream().noneMatch(part -> scope.termOf(part).variesWith(CLOCKS))) {
                return Optional.of("join(apply_hr(%1$s, %2$s), apply_hr(%1$s, %3$s), at = %4$s)"
                        .formatted(parts.stream().map(Resolved::written).toArray()));
            }
        }
        return Optional.empty();
    }

    /** What a parameter stands for, or else the part itself. */
    private static Resolved meant(Resolved part, Scope scope) {
        Resolved meant = part;
        for (int step = 0; step < DEEPEST; step++) {
            meant = scope.resolved().valueOf(meant).orElse(meant);
        }
        return meant;
    }

    private static Resolved argument(Resolved.Call call, String name) {
        return call.arguments().get(name).orElseThrow();
    }
}
