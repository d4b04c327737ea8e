package org.sojourn.ui.controls.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.RowFunctions;
import org.sojourn.core.formula.function.TableFunctions;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.Display;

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
            Resolved tree = evaluator.resolve(formula, loose);
            new Walk(evaluator, loose, open, lines).add(tree, topParts(tree), "", 0);
        }
        return lines;
    }

    private record Walk(Evaluator evaluator, Expectation expected, Set<String> open, List<Ingredient> lines) {
        /** For a sum or product over a table, what each of its rows is called; else none. */
        private List<String> rowNames(Resolved whole) {
            if (!(whole instanceof Resolved.Call call
                    && RowFunctions.includes(call.function().name()))) {
                return List.of();
            }
            Optional<Column> keys =
                    evaluator.resolved().table(call.children().get(0).written()).flatMap(DataTable::keyColumn);
            return Edits.each(
                    call.arguments().moreByPosition(),
                    (row, part) -> "Row " + (row + 1)
                            + keys.filter(key -> !key.isEmpty(row))
                                    .map(key -> ": " + key.written(row))
                                    .orElse(""));
        }

        void add(Resolved whole, List<Resolved> parts, String parent, int depth) {
            Iterator<String> rows = rowNames(whole).iterator();
            Set<String> seen = new HashSet<>();
            for (Resolved part : parts) {
                Optional<Place> declared =
                        part instanceof Resolved.Reference name ? Optional.of(name.declared()) : Optional.empty();
                String text =
                        rows.hasNext() ? rows.next() : declared.map(Place::name).orElse(part.written());
                if (!seen.add(text) || lines.size() >= MOST) {
                    continue;
                }
                Optional<Resolved> value = evaluator.resolved().valueOf(part);
                List<Resolved> below = value.map(Ingredient::topParts).orElseGet(() -> partsOf(part));
                Reading reading = evaluator.read(part, List.of(), part.source().span(), expected, -1);
                String path = parent + "\n" + text;
                lines.add(new Ingredient(
                        path,
                        depth,
                        text,
                        reading.failed() ? Display.NONE : reading.brief(),
                        !below.isEmpty(),
                        declared,
                        value.map(one -> one.source().formula().text()).orElse("")));
                if (open.contains(path)) {
                    add(value.orElse(part), below, path, depth + 1);
                }
            }
        }
    }

    private static List<Resolved> topParts(Resolved tree) {
        return tree.children().isEmpty() && usesNames(tree) ? List.of(tree) : partsOf(tree);
    }

    /** The terms of a sum or the factors of a product stand side by side. Plain numbers need no line. */
    private static List<Resolved> partsOf(Resolved expr) {
        if (expr instanceof Resolved.Call call
                && RowFunctions.includes(call.function().name())) {
            return call.arguments().moreByPosition();
        }
        if (expr instanceof Resolved.Call call && call.function().equals(TableFunctions.EITHER_CELL)) {
            // The tests that choose among a table's cells are nothing that the user wrote.
            return expr.parts()
                    .filter(part -> part instanceof Resolved.Reference || part instanceof Resolved.Builtin)
                    .toList();
        }
        Deque<Resolved> parts = new ArrayDeque<>(expr.children());
        while (expr instanceof Resolved.Binary whole
                && parts.peek() instanceof Resolved.Binary first
                && isSum(first) == isSum(whole)
                && isArithmetic(first)
                && isArithmetic(whole)) {
            parts.pop();
            parts.push(first.right());
            parts.push(first.left());
        }
        return parts.stream().filter(Ingredient::usesNames).toList();
    }

    private static boolean usesNames(Resolved expr) {
        return expr.parts()
                .anyMatch(part -> part.children().isEmpty()
                        && !(part instanceof Resolved.Numeral
                                || part instanceof Resolved.Text
                                || part.is(Variable.COMPLEMENT)
                                || part.written().isBlank()));
    }

    private static boolean isSum(Resolved.Binary expr) {
        return expr.operator() == Operator.ADD || expr.operator() == Operator.SUBTRACT;
    }

    private static boolean isArithmetic(Resolved.Binary expr) {
        return isSum(expr) || expr.operator() == Operator.MULTIPLY || expr.operator() == Operator.DIVIDE;
    }
}
