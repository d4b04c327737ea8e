package org.sojourn.core.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.model.Formula;

/**
 * What the names mean where a part is being resolved, beyond the project's own.
 *
 * @param names the locals, arguments and columns, each of which makes its part for the source of a mention
 * @param hasUnknownColumns within a sum over a table that is an argument still to be given, where any name may be a column
 * @param functions those whose values are being written out, the outermost first
 * @param call where the outermost of them is called; null outside them
 * @param whole the part of the function's value that stands for all of that call, if any does
 */
record Bindings(
        Map<String, Function<Resolved.Source, Resolved>> names,
        boolean isInRow,
        boolean hasUnknownColumns,
        List<String> functions,
        Resolved.@Nullable Source call,
        @Nullable Span whole) {
    static Bindings ofLocals(Set<String> locals) {
        Map<String, Function<Resolved.Source, Resolved>> names = new HashMap<>();
        locals.forEach(name -> names.put(name, source -> new Resolved.Local(name, source)));
        return new Bindings(names, false, false, List.of(), null, null);
    }

    /** The columns win over the names here. */
    Bindings inRow(Map<String, Function<Resolved.Source, Resolved>> columns) {
        Map<String, Function<Resolved.Source, Resolved>> all = new HashMap<>(names);
        all.putAll(columns);
        return new Bindings(all, true, hasUnknownColumns, functions, call, whole);
    }

    Bindings inUnknownRow() {
        return new Bindings(Map.of(), true, true, functions, call, whole);
    }

    /** A function's value sees its arguments, and none of the names here. */
    Bindings inFunction(
            String function,
            Map<String, Function<Resolved.Source, Resolved>> arguments,
            Resolved.Source calledAt,
            Span value) {
        return new Bindings(
                arguments,
                false,
                false,
                Stream.concat(functions.stream(), Stream.of(function)).toList(),
                calledAt,
                calledAt.expansion() == null ? value : null);
    }

    Resolved.Source source(Formula formula, Span span) {
        return call == null
                ? new Resolved.Source(formula, span, isInRow ? new Expansion(functions, span, false, null) : null)
                : new Resolved.Source(
                        call.formula(), call.span(), new Expansion(functions, span, span.equals(whole), null));
    }
}
