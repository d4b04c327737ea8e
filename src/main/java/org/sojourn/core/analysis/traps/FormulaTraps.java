package org.sojourn.core.analysis.traps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;

/**
 * Finds parts of formulas that run, but probably do not mean what the user thinks, such as {@code |} between two
 * amounts.
 */
final class FormulaTraps {
    private static final Set<Part> ASIDE = Set.of(Part.FIT, Part.FUNCTION, Part.SCENARIO, Part.TABLE);

    private FormulaTraps() {}

    static void warn(BaseValues base, Problems problems) {
        ResolvedModel resolved = base.resolved();
        TextTests texts = new TextTests(resolved);
        Formulas.of(resolved.project()).forEach((place, formula) -> {
            if (!ASIDE.contains(place.part())) {
                ChangingCurves curves = new ChangingCurves(resolved.resolve(formula));
                for (Resolved part : resolved.resolve(formula).parts().toList()) {
                    texts.neverMatched(part).ifPresent(finding -> problems.add(finding.at(place)));
                    base.firstFound(scope -> betweenAmounts(part, scope).or(() -> curves.misread(part, scope)))
                            .ifPresent(finding -> problems.add(finding.at(place)));
                }
            }
        });
    }

    private static Optional<Finding> betweenAmounts(Resolved part, Scope scope) {
        if (!(part instanceof Resolved.Binary joined && isLogical(joined))) {
            return Optional.empty();
        }
        boolean isOr = joined.operator() == Operator.OR;
        return joined.children().stream()
                .filter(side -> !isLogical(side) && isAmount(side, scope))
                .findFirst()
                .map(side -> {
                    Finding finding = Finding.warning(
                            part.source().span(),
                            part.written() + " is 1 or 0, whatever the amount " + side.written() + " is, as the sign "
                                    + joined.operator().symbol() + " means “" + (isOr ? "or" : "and") + "”. "
                                    + (isOr
                                            ? "For a value under each strategy write by_strategy(), or in a cell put ; between them."
                                            : "To add amounts write +, and to count one where a test holds write *."));
                    List<String> strategies = scope.strategies();
                    Deque<String> sides = new ArrayDeque<>();
                    Resolved rest = joined;
                    while (rest instanceof Resolved.Binary more && more.operator() == Operator.OR) {
                        sides.push(more.right().written());
                        rest = more.left();
                    }
                    sides.push(rest.written());
                    if (!isOr || sides.size() != strategies.size()) {
                        return finding;
                    }
                    List<String> each =
                            Edits.each(strategies, (i, name) -> Lexer.writtenName(name) + " = " + sides.pop());
                    String choice = "by_strategy(" + String.join(", ", each) + ")";
                    return finding.mendedBy(part.source().rewrittenAs("Give each strategy its value", choice));
                });
    }

    private static boolean isLogical(Resolved part) {
        return part instanceof Resolved.Binary binary
                && (binary.operator() == Operator.OR || binary.operator() == Operator.AND);
    }

    private static boolean isAmount(Resolved side, Scope scope) {
        return scope.termOf(side) instanceof Term.Amount amount
                && IntStream.of(1, 2, 3)
                        .mapToDouble(cycle -> Probe.at(cycle, cycle).number(amount.node()))
                        .anyMatch(value -> Double.isFinite(value) && value != 0 && value != 1);
    }
}
