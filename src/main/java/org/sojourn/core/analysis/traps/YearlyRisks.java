package org.sojourn.core.analysis.traps;

import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Nearly;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;

/** Finds a risk that the user calls yearly, taken as it stands for a cycle of another length. */
final class YearlyRisks {
    private static final Pattern YEARLY =
            Pattern.compile("(?i)(?<![a-z])(yearly|annual|(per|a|one|1)[ _-]year)(?![a-z])");
    private static final List<String> CONVERTING =
            List.of("rescale_prob", "rate_to_prob", "prob_to_rate", "compute_surv", "survival_at", "exp", "power");

    private YearlyRisks() {}

    static void warn(BaseValues base, Problems problems) {
        ResolvedModel resolved = base.resolved();
        Project project = resolved.project();
        double cycle = base.number(project.settings().cycleLength(), Place.of(Setting.CYCLE_LENGTH))
                .value()
                .orElse(1.0);
        for (int i = 0; i < project.transitions().size() && !Nearly.equal(cycle, 1); i++) {
            Transition move = project.transitions().get(i);
            List<Formula> formulas = List.of(move.formula());
            Place place = Place.of(i, move).at(move.kind().key());
            if (move.kind() == Transition.Kind.PROBABILITY
                    && resolved.partsBehind(formulas).noneMatch(YearlyRisks::converts)) {
                resolved.parametersBehind(formulas).stream()
                        .flatMap(name -> resolved.parameter(name).stream())
                        .filter(one -> YEARLY.matcher(
                                        one.name() + " " + one.about().label() + " " + one.unit())
                                .find())
                        .findFirst()
                        .ifPresent(yearly -> problems.add(Problem.warning(
                                        place,
                                        yearly.name()
                                                + " is described as yearly, but is taken as the probability in one cycle of "
                                                + Numbers.brief(cycle)
                                                + " years. Convert it with rescale_prob(), or change its description.")
                                .mendedBy(resolved.resolve(move.formula())
                                        .source()
                                        .rewrittenAs(
                                                "Convert it to the cycle",
                                                "rescale_prob("
                                                        + resolved.resolve(move.formula())
                                                                .written() + ", to = cycle_length)"))));
            }
        }
    }

    private static boolean converts(Resolved part) {
        return part.is(Variable.CYCLE_LENGTH)
                || CONVERTING.stream().anyMatch(part::calls)
                || (part instanceof Resolved.Binary binary
                        && (binary.operator() == Operator.DIVIDE || binary.operator() == Operator.POWER));
    }
}
