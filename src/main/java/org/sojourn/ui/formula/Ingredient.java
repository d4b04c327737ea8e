package org.sojourn.ui.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.chart.Display;
import org.sojourn.core.formula.Variables;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;

/**
 * A line of what a formula is made of: an operand, an argument or a name, with its value.
 *
 * @param path tells it from all other lines, to remember which are open
 * @param declared where the name is declared, if it is one
 * @param definition the formula that the name stands for; else blank
 */
record Ingredient(
        String path, int depth, String text, String value, boolean opens, Optional<Place> declared, String definition) {
    private static final int MOST = 200;

    /** The lines in view when those with these paths are open. */
    static List<Ingredient> of(Evaluator evaluator, Formula formula, Expectation expected, Set<String> open) {
        List<Ingredient> lines = new ArrayList<>();
        if (expected.kind() != Expectation.Kind.ROW_TEST) {
            Expectation loose = expected.allowsBase()
                    ? new Expectation(Expectation.Kind.DISTRIBUTION, false, expected.parameter(), "", 0)
                    : Expectation.ANYTHING;
            new Walk(evaluator, loose, open, lines).add(formula, topParts(evaluator, formula), "", 0);
        }
        return lines;
    }

    private record Walk(Evaluator evaluator, Expectation expected, Set<String> open, List<Ingredient> lines) {
        void add(Formula source, List<Expr> parts, String parent, int depth) {
            Set<String> seen = new HashSet<>();
            for (Expr part : parts) {
                String text = part instanceof Expr.Name name ? name.name() : part.writtenIn(source.text());
                if (!seen.add(text) || lines.size() >= MOST) {
                    continue;
                }
                boolean isName = part instanceof Expr.Name;
                Formula inner = isName
                        ? evaluator
                                .symbols()
                                .parameter(text)
                                .map(Parameter::value)
                                .orElse(Formula.NONE)
                        : source;
                List<Expr> below = isName ? topParts(evaluator, inner) : partsOf(part);
                Reading reading = evaluator.read(part, List.of(), part.span(), expected, -1);
                String path = parent + "\n" + text;
                lines.add(new Ingredient(
                        path,
                        depth,
                        text,
                        reading.failed() ? Display.NONE : reading.brief(),
                        !below.isEmpty(),
                        isName ? evaluator.symbols().declaration(text) : Optional.empty(),
                        isName ? inner.text() : ""));
                if (open.contains(path)) {
                    add(inner, below, path, depth + 1);
                }
            }
        }
    }

    private static List<Expr> topParts(Evaluator evaluator, Formula formula) {
        return evaluator
                .symbols()
                .parse(formula)
                .tree()
                .map(tree -> tree instanceof Expr.Name
                        ? List.of(tree).stream().filter(Ingredient::usesNames).toList()
                        : partsOf(tree))
                .orElse(List.of());
    }

    /** The terms of a sum or the factors of a product stand side by side. Plain numbers need no line. */
    private static List<Expr> partsOf(Expr expr) {
        Deque<Expr> parts = new ArrayDeque<>(expr.children());
        while (expr instanceof Expr.Binary whole
                && parts.peek() instanceof Expr.Binary first
                && isSum(first) == isSum(whole)
                && isArithmetic(first)
                && isArithmetic(whole)) {
            parts.pop();
            parts.push(first.right());
            parts.push(first.left());
        }
        return parts.stream().filter(Ingredient::usesNames).toList();
    }

    private static boolean usesNames(Expr expr) {
        return expr.names().stream().anyMatch(name -> !name.equals(Variables.COMPLEMENT));
    }

    private static boolean isSum(Expr.Binary expr) {
        return expr.operator() == Operator.ADD || expr.operator() == Operator.SUBTRACT;
    }

    private static boolean isArithmetic(Expr.Binary expr) {
        return isSum(expr) || expr.operator() == Operator.MULTIPLY || expr.operator() == Operator.DIVIDE;
    }
}
