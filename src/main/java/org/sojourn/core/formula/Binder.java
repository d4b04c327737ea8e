package org.sojourn.core.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.sojourn.core.formula.function.Call;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.function.Misuse;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.problem.Spelling;

/** Walks one formula's tree and makes its term. It goes on after a mistake, so that all of them are found at once. */
final class Binder {
    private final Scope scope;
    private final Graph graph;
    private final Map<String, Term> locals;
    private final List<Finding> findings;

    Binder(Scope scope, Map<String, Term> locals, List<Finding> foundSoFar) {
        this.scope = scope;
        this.graph = scope.graph();
        this.locals = locals;
        this.findings = new ArrayList<>(foundSoFar);
    }

    Bound bind(Expr tree) {
        Term term = term(tree);
        return new Bound(term, findings);
    }

    private Term term(Expr expr) {
        if (expr instanceof Expr.Numeral numeral) {
            return new Term.Amount(graph.constant(numeral.value()));
        }
        if (expr instanceof Expr.Text text) {
            return new Term.Text(graph.constant(graph.codeOf(text.value())));
        }
        if (expr instanceof Expr.Name name) {
            return guarded(name, List.of(), () -> named(name));
        }
        if (expr instanceof Expr.Binary binary) {
            return chain(binary);
        }
        if (expr instanceof Expr.Call call) {
            return call(call);
        }
        Term operand = term(expr.children().get(0));
        return guarded(
                expr,
                List.of(operand),
                () -> new Term.Amount(
                        expr instanceof Expr.Not
                                ? graph.node(Unary.NOT, operand.asNumber(graph, "What follows !"))
                                : graph.subtract(graph.constant(0), operand.asNumber(graph, "What follows -"))));
    }

    private Term named(Expr.Name name) {
        Term local = locals.get(name.name());
        return local != null ? local : scope.resolve(name.name()).orElseGet(() -> unknown(name));
    }

    private Term unknown(Expr.Name name) {
        List<String> known = new ArrayList<>(locals.keySet());
        known.addAll(scope.symbols().names());
        Variables.all().forEach(variable -> known.add(variable.name()));
        String advice = Spelling.didYouMean(name.name(), known);
        if (scope.strategies().contains(name.name())) {
            advice = " To test for that strategy, write strategy == " + Lexer.writtenText(name.name()) + ".";
        } else if (advice.isEmpty()) {
            advice = " Add a parameter of that name, or put it in quotes if it is a text.";
        }
        findings.add(Finding.error(name.span(), "Nothing is named " + name.name() + "." + advice)
                .mendedBy(new Remedy.NewParameter(name.name())));
        return Term.broken();
    }

    /** A long sum leans to the left, so it is walked in a loop. */
    private Term chain(Expr.Binary last) {
        Deque<Expr.Binary> spine = new ArrayDeque<>();
        Expr first = last;
        while (first instanceof Expr.Binary binary) {
            spine.push(binary);
            first = binary.left();
        }
        Term result = term(first);
        for (Expr.Binary binary : spine) {
            Term left = result;
            Term right = term(binary.right());
            warnOfUnknownStrategy(binary.left(), binary.right());
            warnOfUnknownStrategy(binary.right(), binary.left());
            result = guarded(
                    binary, List.of(left, right), () -> new Term.Amount(operate(binary.operator(), left, right)));
        }
        return result;
    }

    private void warnOfUnknownStrategy(Expr one, Expr other) {
        if (one instanceof Expr.Name name
                && name.name().equals(Variables.STRATEGY)
                && !locals.containsKey(name.name())
                && other instanceof Expr.Text text
                && !scope.strategies().contains(text.value())) {
            findings.add(Finding.warning(
                    text.span(),
                    "No strategy is named " + text.value() + ", so this test is the same for all."
                            + Spelling.didYouMean(text.value(), scope.strategies())));
        }
    }

    private Node operate(Operator operator, Term left, Term right) {
        boolean comparesTexts = (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)
                && (left instanceof Term.Text || right instanceof Term.Text);
        String what = comparesTexts ? "What is compared with a text" : "Each side of " + operator.symbol();
        Node a = comparesTexts ? left.asText(graph, what) : left.asNumber(graph, what);
        Node b = comparesTexts ? right.asText(graph, what) : right.asNumber(graph, what);
        return switch (operator) {
            case ADD -> graph.add(a, b);
            case SUBTRACT -> graph.subtract(a, b);
            case MULTIPLY -> graph.multiply(a, b);
            case DIVIDE -> graph.divide(a, b);
            case POWER -> graph.node(Binary.POWER, a, b);
            case REMAINDER -> graph.node(Binary.REMAINDER, a, b);
            case QUOTIENT -> graph.node(Binary.QUOTIENT, a, b);
            case EQUAL -> graph.node(Binary.EQUAL, a, b);
            case NOT_EQUAL -> graph.node(Binary.NOT_EQUAL, a, b);
            case LESS -> graph.node(Binary.LESS, a, b);
            case LESS_OR_EQUAL -> graph.node(Binary.LESS_OR_EQUAL, a, b);
            case GREATER -> graph.node(Binary.LESS, b, a);
            case GREATER_OR_EQUAL -> graph.node(Binary.LESS_OR_EQUAL, b, a);
            case AND -> graph.node(Binary.AND, a, b);
            case OR -> graph.node(Binary.OR, a, b);
        };
    }

    private Term call(Expr.Call call) {
        List<Matched.Given<Term>> arguments = new ArrayList<>();
        Definition function = Functions.named(call.function()).orElse(null);
        for (Expr.Argument argument : call.arguments()) {
            String role = argument.isNamed() || !arguments.isEmpty() || function == null
                    ? ""
                    : function.signature().names().stream().findFirst().orElse("");
            arguments.add(new Matched.Given<>(argument.name(), argument(argument.value(), role)));
        }
        if (function == null) {
            String advice = DistributionForms.named(call.function()).isEmpty()
                    ? Spelling.didYouMean(call.function(), Functions.names())
                    : " That is a distribution: put it under the parameter's distribution, and a number here.";
            findings.add(
                    Finding.error(call.functionSpan(), "There is no function " + call.function() + "()." + advice));
            return Term.broken();
        }
        List<Term> given = arguments.stream().map(Matched.Given::value).toList();
        return guarded(call, given, () -> withinLimit(function.body().apply(new Call(function, arguments, scope))));
    }

    /** Where a function reads a table or a fit, an unknown name is no parameter waiting to be made. */
    private Term argument(Expr value, String role) {
        if (Set.of("table", "fit").contains(role)
                && value instanceof Expr.Name name
                && !locals.containsKey(name.name())
                && !Variables.isReserved(name.name())
                && scope.symbols().declaration(name.name()).isEmpty()) {
            Project project = scope.symbols().project();
            findings.add(Finding.error(
                    name.span(),
                    Spelling.noSuch(
                            role, name.name(), Named.names(role.equals("fit") ? project.fits() : project.tables()))));
            return Term.broken();
        }
        return term(value);
    }

    /** Through parameters, curves can be nested past what the stack holds, or doubled until a reading never ends. */
    private static Term withinLimit(Term made) {
        if (made instanceof Term.Survival survival && survival.curve().curveParts() > Limits.CURVE_PARTS) {
            throw new Misuse(
                    "This curve is built of more than " + Limits.CURVE_PARTS
                            + " curves and operations, which is the limit. For many pieces, use piecewise_exponential() or survival_table().");
        }
        return made;
    }

    private Term guarded(Expr expr, List<Term> operands, Supplier<Term> operation) {
        if (operands.contains(Term.broken())) {
            return Term.broken();
        }
        try {
            return operation.get();
        } catch (Misuse misuse) {
            // What one strategy lacks is an error only if that strategy goes on to use it.
            Optional<Term> lacking =
                    operands.stream().filter(Term.Missing.class::isInstance).findFirst();
            if (lacking.isEmpty()) {
                findings.add(Finding.error(expr.span(), misuse.explanation()));
            }
            return lacking.orElse(Term.broken());
        }
    }
}
