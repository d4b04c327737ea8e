package org.sojourn.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.function.RandomFunctions;
import org.sojourn.core.formula.function.Signature;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/**
 * Writes out the calls of the project's functions and the sums over tables in one formula, as plain parts. An argument
 * is resolved among its caller's names, once for each mention, so the result is a tree and its size can be counted.
 */
final class Expander {
    private static final int MOST_ALIASES = 50;

    /** Ends the resolving of the whole formula. */
    private static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** The functions that use each other; none for any other cause. */
        private final transient List<String> circular;

        Refused(String message, List<String> circular) {
            super(message, null, false, false);
            this.circular = circular;
        }
    }

    private final Project project;
    private final Map<String, Place> declared;
    private final Map<Formula, Syntax> parsed = new HashMap<>();
    private boolean hasExpanded;
    private int parts;
    private int depth;

    Expander(Project project, Map<String, Place> declared) {
        this.project = project;
        this.declared = declared;
    }

    /** A circle, or an expansion past the limits, makes the whole of it invalid. */
    Resolved whole(Resolved.Source source, Supplier<Resolved> resolving) {
        depth = 0;
        try {
            return resolving.get();
        } catch (Refused refused) {
            Expansion within =
                    refused.circular.isEmpty() ? null : new Expansion(refused.circular, source.span(), true, null);
            return new Resolved.Invalid(
                    Finding.error(source.span(), String.valueOf(refused.getMessage())),
                    List.of(),
                    new Resolved.Source(source.formula(), source.span(), within));
        }
    }

    /** Counts some parts, one level further down. */
    Resolved counting(int more, Supplier<Resolved> resolving) {
        parts += more;
        if (hasExpanded && parts > Limits.EXPANDED_PARTS) {
            throw new Refused(
                    "With its functions and sums written out, this formula has more than "
                            + Numbers.count(Limits.EXPANDED_PARTS)
                            + " parts, which is the limit. Move parts of it into parameters, or use fewer rows.",
                    List.of());
        }
        if (++depth > Limits.EXPANDED_DEPTH && hasExpanded) {
            throw new Refused(
                    "With its functions written out, this formula is nested more than " + Limits.EXPANDED_DEPTH
                            + " deep, which is the limit. Move parts of it into parameters.",
                    List.of());
        }
        Resolved part = resolving.get();
        depth--;
        return part;
    }

    /** Counts a reading of a table, which may be a choice among all its rows. */
    Resolved counted(Resolved read) {
        return hasExpanded ? counting((int) read.parts().count(), () -> read) : read;
    }

    /** Whether it is the argument of a function that is being checked on its own. */
    static boolean isAwaited(Resolved part) {
        return part instanceof Resolved.Local local && !local.name().equals(Variable.BASE);
    }

    /** Arguments that do not fit are an {@link InvalidInput}. */
    Resolved call(UserFunction function, Expr.Call call, Resolver caller) {
        hasExpanded = true;
        refuseCircle(function.name(), caller.bindings().functions());
        Map<String, Expr> given = matched(function.name(), function.arguments(), call);
        Set<String> unused = new LinkedHashSet<>(given.keySet());
        Map<String, Function<Resolved.Source, Resolved>> arguments = new HashMap<>();
        given.forEach((name, value) -> arguments.put(name, mention -> {
            Resolved part = caller.part(value);
            if (!unused.remove(name) && part.parts().anyMatch(each -> each.calls(RandomFunctions.RANDOM.name()))) {
                throw new Refused(
                        function.name() + "() reads its argument " + name
                                + " more than once, and random() would give another number each time. Draw the number into a tracker first, and pass that.",
                        List.of());
            }
            return part;
        }));
        Syntax syntax = parsed.computeIfAbsent(function.value(), Syntax::of);
        Span all = syntax.tree()
                .map(Expr::span)
                .orElse(new Span(0, function.value().text().length()));
        Resolved value = caller.within(
                        function.value(),
                        caller.bindings().inFunction(function.name(), arguments, caller.source(call), all))
                .part(syntax);
        for (String name : List.copyOf(unused)) {
            Optional<Resolved> mistake = caller.part(Objects.requireNonNull(given.get(name)))
                    .parts()
                    .filter(Resolved.Invalid.class::isInstance)
                    .findFirst();
            if (mistake.isPresent()) {
                return mistake.get();
            }
        }
        return value;
    }

    /** For {@code sum_over} and {@code product_over}. Arguments that do not fit are an {@link InvalidInput}. */
    Resolved overRows(Definition function, Expr.Call call, Resolver caller) {
        hasExpanded = true;
        Map<String, Expr> given = matched(function.name(), function.signature().names(), call);
        Expr formula = Objects.requireNonNull(given.get("formula"));
        Resolved named = caller.argument(Objects.requireNonNull(given.get("table")), "table");
        List<Resolved> rows = new ArrayList<>();
        if (isAwaited(named) || named instanceof Resolved.Invalid) {
            rows.add(caller.within(caller.bindings().inUnknownRow()).part(formula));
        } else {
            DataTable table = tableOf(named)
                    .orElseThrow(() -> new InvalidInput("The argument table of " + function.name()
                            + "() must be a table's name, without quotes, not " + named.written() + "."));
            for (int row = 0; row < table.rowCount(); row++) {
                rows.add(caller.within(caller.bindings().inRow(cells(table, row)))
                        .part(formula));
            }
        }
        return new Resolved.Call(
                function,
                Stream.concat(Stream.of(named), rows.stream())
                        .map(part -> new Matched.Given<>("", part))
                        .toList(),
                new Matched<>(Map.of("table", named), Map.of(), rows, Map.of()),
                caller.source(call));
    }

    private Map<String, Function<Resolved.Source, Resolved>> cells(DataTable table, int row) {
        Map<String, Function<Resolved.Source, Resolved>> cells = new HashMap<>();
        table.columns()
                .forEach(column -> cells.putIfAbsent(column.name(), mention -> cell(table, column, row, mention)));
        return cells;
    }

    /** What a column's name means in one row. */
    private Resolved cell(DataTable table, Column column, int row, Resolved.Source mention) {
        Expansion at = Objects.requireNonNull(mention.expansion());
        if ((column.isEmpty(row) || table.isInput(column.name()))
                && table.keyColumn().isPresent()) {
            Resolved subject = new Resolved.Reference(Objects.requireNonNull(declared.get(table.name())), mention);
            return TableReads.of(project, declared, subject, mention)
                    .orElseThrow()
                    .cellAt(column, row);
        }
        Resolved.Source source = new Resolved.Source(
                mention.formula(),
                mention.span(),
                new Expansion(at.functions(), at.span(), false, new Expansion.Cell(table.name(), column.name(), row)));
        return column.isNumber(row)
                ? new Resolved.Numeral(column.number(row), source)
                : new Resolved.Text(column.written(row), source);
    }

    /** The table that a part names, perhaps through parameters that are just other names for it. */
    private Optional<DataTable> tableOf(Resolved part) {
        Place place = part instanceof Resolved.Reference reference ? reference.declared() : null;
        for (int step = 0; step < MOST_ALIASES && place != null && place.part() == Place.Part.PARAMETER; step++) {
            Expr value = place.in(project.parameters())
                    .flatMap(parameter -> parsed.computeIfAbsent(parameter.value(), Syntax::of)
                            .tree())
                    .orElse(null);
            place = value instanceof Expr.Name name ? declared.get(name.name()) : null;
        }
        return place != null && place.part() == Place.Part.TABLE ? place.in(project.tables()) : Optional.empty();
    }

    private static Map<String, Expr> matched(String function, List<String> names, Expr.Call call) {
        Definition usage = new Definition(
                Definition.Group.MATHS, function, List.of(), new Signature(names), "", never -> Term.broken());
        List<Matched.Given<Expr>> given = call.arguments().stream()
                .map(argument -> new Matched.Given<>(argument.name(), argument.value()))
                .toList();
        return Matched.of(usage, given, text -> new Expr.Text(text, call.span()))
                .declared();
    }

    private static void refuseCircle(String function, List<String> open) {
        if (open.contains(function)) {
            List<String> circle = open.subList(open.indexOf(function), open.size());
            throw new Refused(
                    (circle.size() == 1 ? "The function uses itself: " : "These functions use each other in a circle: ")
                            + String.join(" → ", circle) + " → " + function
                            + ". A function may use others, but not itself.",
                    List.copyOf(circle));
        }
    }
}
