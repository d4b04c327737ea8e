package org.sojourn.core.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.function.RowFunctions;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;

/** Binds the names of one formula and matches its calls. It goes on after a mistake, so that all are found at once. */
public final class Resolver {
    private final Project project;
    private final Map<String, Place> declared;
    private final Bindings bindings;
    private final Formula formula;
    private final Expander expander;

    /** The locals win over all other names. */
    public Resolver(Project project, Map<String, Place> declared, Set<String> locals, Formula formula) {
        this(project, declared, Bindings.ofLocals(locals), formula, new Expander(project, declared));
    }

    private Resolver(
            Project project, Map<String, Place> declared, Bindings bindings, Formula formula, Expander expander) {
        this.project = project;
        this.declared = declared;
        this.bindings = bindings;
        this.formula = formula;
        this.expander = expander;
    }

    public Resolved resolve(Syntax syntax) {
        return expander.whole(all(), () -> part(syntax));
    }

    public Resolved resolve(Expr expr) {
        return expander.whole(source(expr), () -> part(expr));
    }

    Bindings bindings() {
        return bindings;
    }

    Resolver within(Bindings inner) {
        return within(formula, inner);
    }

    Resolver within(Formula value, Bindings inner) {
        return new Resolver(project, declared, inner, value, expander);
    }

    Resolved part(Syntax syntax) {
        return syntax.tree().map(this::part).orElseGet(() -> {
            Finding error = syntax.findings().get(0);
            return new Resolved.Invalid(unquotedName(error.span()).orElse(error), List.of(), all());
        });
    }

    Resolved part(Expr expr) {
        Deque<Expr.Binary> spine = new ArrayDeque<>();
        Expr first = expr;
        while (first instanceof Expr.Binary binary) {
            spine.push(binary);
            first = binary.left();
        }
        Expr leftmost = first;
        return expander.counting(spine.size() + 1, () -> {
            Resolved result = operand(leftmost);
            for (Expr.Binary binary : spine) {
                result = new Resolved.Binary(binary.operator(), result, part(binary.right()), source(binary));
            }
            return result;
        });
    }

    /** The role is the argument's name, if that is known. */
    Resolved argument(Expr value, String role) {
        return value instanceof Expr.Name name ? expander.counting(1, () -> named(name, role)) : part(value);
    }

    private Resolved operand(Expr expr) {
        if (expr instanceof Expr.Numeral numeral) {
            return new Resolved.Numeral(numeral.value(), source(expr));
        }
        if (expr instanceof Expr.Text text) {
            return new Resolved.Text(text.value(), source(expr));
        }
        if (expr instanceof Expr.Name name) {
            return named(name, "");
        }
        if (expr instanceof Expr.Call call) {
            return call.readsCell()
                    ? expander.counted(cell(call))
                    : RandomDraw.of(call, Named.names(project.functions()), this::part, source(call))
                            .orElseGet(() -> call(call));
        }
        Resolved operand = part(expr.children().get(0));
        return expr instanceof Expr.Not
                ? new Resolved.Not(operand, source(expr))
                : new Resolved.Negation(operand, source(expr));
    }

    /** The role is the name of the argument that it stands for, if that is known. */
    private Resolved named(Expr.Name name, String role) {
        Function<Resolved.Source, Resolved> bound = bindings.names().get(name.name());
        if (bound != null) {
            return bound.apply(source(name));
        }
        if (bindings.hasUnknownColumns()) {
            return new Resolved.Local(name.name(), source(name));
        }
        Place place = declared.get(name.name());
        if (place != null) {
            return new Resolved.Reference(place, source(name));
        }
        return Variable.named(name.name())
                .<Resolved>map(variable -> new Resolved.Builtin(variable, source(name)))
                .orElseGet(() -> new Resolved.Invalid(
                        unquotedName(name.span()).orElseGet(() -> unknown(name.name(), name.span(), role)),
                        List.of(),
                        source(name)));
    }

    private Finding unknown(String name, Span span, String role) {
        if (name.equals(Variable.BASE)) {
            return Finding.error(
                    span,
                    "base is a parameter's own value, and stands only in its low, high or distribution. To test for a strategy of that name, write strategy == \"base\".");
        }
        if (role.equals("table") || role.equals("fit")) {
            return Finding.error(
                    span,
                    Spelling.noSuch(role, name, Named.names(role.equals("fit") ? project.fits() : project.tables())));
        }
        List<String> known = new ArrayList<>(new TreeSet<>(bindings.names().keySet()));
        known.addAll(declared.keySet());
        Variable.all().forEach(variable -> known.add(variable.name()));
        String advice = Spelling.didYouMean(name, known);
        if (Named.indexOf(project.strategies(), name) >= 0) {
            advice = " To test for that strategy, write strategy == " + Lexer.writtenText(name) + ".";
        } else if (isCalled(project.states(), name)) {
            advice =
                    " That is a state, not a parameter. A state's values and transitions already count for each person in it."
                            + advice;
        } else if (isCalled(project.outcomes(), name)) {
            advice = " That is an outcome, not a parameter. To use one amount in two places, make it a parameter."
                    + advice;
        } else if (advice.isEmpty()) {
            advice = " Add a parameter of that name, or put it in quotes if it is a text.";
        }
        return Finding.error(span, "Nothing is named " + name + "." + advice).mendedBy(new Remedy.NewParameter(name));
    }

    /** The mistake, where it comes of writing a name such as {@code drug cost} without its backticks. */
    private Optional<Finding> unquotedName(Span mistake) {
        String text = formula.text();
        return Stream.of(
                        declared.keySet().stream(),
                        Named.names(project.strategies()).stream(),
                        project.tables().stream().flatMap(table -> table.columnNames().stream()))
                .flatMap(names -> names)
                .filter(name -> name.length() > mistake.end() - mistake.start()
                        && text.contains(name)
                        && !Lexer.writtenName(name).equals(name))
                .sorted(Comparator.comparing(String::length).reversed())
                .flatMap(name -> {
                    int start = text.lastIndexOf(name, mistake.start());
                    Span span = new Span(start, start + name.length());
                    String quoted = Lexer.writtenName(name);
                    return start < 0 || span.end() < mistake.end()
                            ? Stream.empty()
                            : Stream.of(Finding.error(
                                            span,
                                            "The name " + name
                                                    + " is more than letters, digits, . and _, so it needs backticks: "
                                                    + quoted + ".")
                                    .mendedBy(new Resolved.Source(formula, span)
                                            .rewrittenAs("Add the backticks", quoted)));
                })
                .findFirst();
    }

    private Resolved cell(Expr.Call call) {
        List<Expr> written = call.children();
        Resolved table = argument(written.get(0), "table");
        List<Resolved> parts = List.of(table, part(written.get(1)), part(written.get(2)));
        if (Expander.isAwaited(table) && parts.stream().noneMatch(Resolved.Invalid.class::isInstance)) {
            return table;
        }
        try {
            return parts.stream()
                    .filter(Resolved.Invalid.class::isInstance)
                    .findFirst()
                    .orElseGet(() -> TableReads.of(project, declared, table, source(call))
                            .orElseThrow(() -> new InvalidInput("Only a table's own name can stand before [ ], and "
                                    + table.written() + " is none."))
                            .cell(parts.get(1), parts.get(2)));
        } catch (InvalidInput misuse) {
            return new Resolved.Invalid(Finding.error(call.span(), misuse.explanation()), parts, source(call));
        }
    }

    private Resolved readingInputs(Resolved part) {
        if (!(part instanceof Resolved.Call call && call.calls("look_up"))) {
            return part;
        }
        try {
            return TableReads.of(
                            project, declared, call.arguments().get("table").orElseThrow(), call.source())
                    .map(reads -> reads.lookUp(call))
                    .map(read ->
                            read instanceof Resolved.Call same && same.calls("look_up") ? read : expander.counted(read))
                    .orElse(call);
        } catch (InvalidInput misuse) {
            return new Resolved.Invalid(
                    Finding.error(call.source().span(), misuse.explanation()), call.children(), call.source());
        }
    }

    /** The project's own function wins, so that it keeps its name if a later release adds one of that name. */
    private Resolved call(Expr.Call call) {
        Optional<UserFunction> own = Named.find(project.functions(), call.function());
        Definition function = Functions.named(call.function()).orElse(null);
        try {
            if (own.isPresent()) {
                return expander.call(own.get(), call, this);
            }
            if (function != null && RowFunctions.includes(function.name())) {
                return expander.overRows(function, call, this);
            }
        } catch (InvalidInput misuse) {
            return new Resolved.Invalid(Finding.error(call.span(), misuse.explanation()), List.of(), source(call));
        }
        return readingInputs(builtIn(call, function));
    }

    private Resolved builtIn(Expr.Call call, @Nullable Definition function) {
        List<Matched.Given<Resolved>> written = new ArrayList<>();
        for (Expr.Argument argument : call.arguments()) {
            String role = argument.isNamed() || !written.isEmpty() || function == null
                    ? argument.name()
                    : function.signature().names().stream().findFirst().orElse("");
            written.add(new Matched.Given<>(argument.name(), argument(argument.value(), role)));
        }
        Finding error;
        if (function == null) {
            String advice = DistributionForms.named(call.function()).isEmpty()
                    ? Spelling.didYouMean(
                            call.function(),
                            Stream.concat(Named.names(project.functions()).stream(), Functions.names().stream())
                                    .toList())
                    : " That is a distribution: put it under the parameter's distribution, and a number here. For each patient's own number, put it inside random().";
            error = Finding.error(call.functionSpan(), "There is no function " + call.function() + "()." + advice);
        } else {
            try {
                return new Resolved.Call(
                        function, List.copyOf(written), Matched.of(function, written, Resolver::literal), source(call));
            } catch (InvalidInput misuse) {
                error = unnamedDefault(function, call).orElse(Finding.error(call.span(), misuse.explanation()));
            }
        }
        return new Resolved.Invalid(
                error, written.stream().map(Matched.Given::value).toList(), source(call));
    }

    /** The mistake, where the value for all other cases stands last without its name. */
    private Optional<Finding> unnamedDefault(Definition function, Expr.Call call) {
        List<Expr.Argument> all = call.arguments();
        if (!function.signature().names().contains("default")
                || all.size() < 2
                || all.get(all.size() - 1).isNamed()
                || !all.get(all.size() - 2).isNamed()
                || all.stream().anyMatch(argument -> argument.name().equals("default"))) {
            return Optional.empty();
        }
        Resolved.Source last = new Resolved.Source(
                formula,
                new Span(all.get(all.size() - 1).nameSpan().start(), call.span().end() - 1));
        String named = "default = " + last.text();
        return Optional.of(Finding.error(
                        last.span(),
                        "The last argument of " + function.name()
                                + "() needs a name. If it is for all the others, write " + named.strip() + ".")
                .mendedBy(last.rewrittenAs("Make it the default", named)));
    }

    private static Resolved literal(String text) {
        Formula formula = Formula.of(text);
        Resolved.Source source = new Resolved.Source(formula, new Span(0, text.length()));
        return text.startsWith("\"")
                ? new Resolved.Text(text.substring(1, text.length() - 1), source)
                : new Resolved.Numeral(Double.parseDouble(text), source);
    }

    Resolved.Source source(Expr expr) {
        return bindings.source(formula, expr.span());
    }

    private Resolved.Source all() {
        return bindings.source(formula, new Span(0, formula.text().length()));
    }

    private static boolean isCalled(List<? extends Named> things, String name) {
        return things.stream()
                .anyMatch(
                        one -> one.name().equalsIgnoreCase(name) || one.title().equalsIgnoreCase(name));
    }
}
