package org.sojourn.core.formula;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Spelling;

/** The warning for a comparison with a text that the other side can never be. */
public final class NeverEqual {
    private static final int MOST_NAMED = 6;

    private NeverEqual() {}

    /** If the part is a test of equality, asks the judge about each side that faces a text in quotes. */
    public static Optional<Finding> in(Resolved part, BiFunction<Resolved, Resolved.Text, Optional<Finding>> judge) {
        // Both sides of a test that stands for reading a table have the same source.
        if (!(part instanceof Resolved.Binary test
                && !test.right().source().equals(test.source())
                && (test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL))) {
            return Optional.empty();
        }
        Optional<Finding> found =
                test.right() instanceof Resolved.Text text ? judge.apply(test.left(), text) : Optional.empty();
        return found.or(
                () -> test.left() instanceof Resolved.Text text ? judge.apply(test.right(), text) : Optional.empty());
    }

    /** In a condition whose locals are the table's columns. */
    public static Stream<Finding> inRows(Resolved condition, DataTable table) {
        return condition
                .parts()
                .flatMap(part -> in(
                        part,
                        (subject, text) -> subject instanceof Resolved.Local name
                                ? table.column(name.name())
                                        .map(NeverEqual::textsOf)
                                        .filter(texts -> !texts.contains(text.value()))
                                        .map(texts -> warning(subject, text, texts))
                                : Optional.empty())
                        .stream());
    }

    /** Each once, from the top. */
    public static Set<String> textsOf(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> !column.isEmpty(row))
                .mapToObj(column::written)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static Finding warning(Resolved subject, Resolved.Text text, Set<String> possible) {
        Finding finding = Finding.warning(
                text.source().span(),
                subject.written() + " is never " + text.written()
                        + ", so this test always has the same answer. It can be "
                        + possible.stream()
                                .limit(MOST_NAMED)
                                .map(Lexer::writtenText)
                                .collect(Collectors.joining(", "))
                        + (possible.size() > MOST_NAMED ? " and others." : "."));
        return Spelling.nearest(text.value(), possible)
                .map(Lexer::writtenText)
                .map(meant -> finding.mendedBy(text.source().rewrittenAs("Write " + meant, meant)))
                .orElse(finding);
    }
}
