package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.model.Formula;

/** Changes to stretches of a formula that do not overlap. The rest keeps the user's spacing and spelling. */
final class Splices {
    private record Splice(Span span, String text) {}

    private final List<Splice> splices = new ArrayList<>();

    void replace(Span span, String text) {
        splices.add(new Splice(span, text));
    }

    void insert(int at, String text) {
        replace(new Span(at, at), text);
    }

    Formula appliedTo(Formula formula) {
        StringBuilder text = new StringBuilder(formula.text());
        splices.stream()
                .sorted(Comparator.comparingInt(splice -> -splice.span().start()))
                .forEach(splice ->
                        text.replace(splice.span().start(), splice.span().end(), splice.text()));
        return Formula.of(text.toString());
    }
}
