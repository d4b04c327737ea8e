package org.sojourn.core.resolve;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Call;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Spelling;

/** Turns a resolved formula into a term of one strategy's graph, and finds values that are of the wrong type. */
final class Compiler implements Resolved.Visitor<Term> {
    private final Scope scope;
    private final Graph graph;
    private final Map<String, Term> locals;
    private final List<Finding> findings;

    Compiler(Scope scope, Map<String, Term> locals, List<Finding> foundSoFar) {
        this.scope = scope;
        this.graph = scope.graph();
        this.locals = locals;
        this.findings = new ArrayList<>(foundSoFar);
    }

    Compiled compile(Resolved tree) {
        Term term = tree.accept(this);
        return new Compiled(term, findings);
    }

    @Override
    public Term numeral(Resolved.Numeral numeral) {
        return new Term.Amount(graph.constant(numeral.value()));
    }

    @Override
    public Term text(Resolved.Text text) {
        return new Term.Text(graph.constant(graph.codeOf(text.value())));
    }

    @Override
    public Term builtin(Resolved.Builtin builtin) {
        return scope.variable(builtin.variable());
    }

    @Override
    public Term reference(Resolved.Reference reference) {
        return guarded(reference, List.of(), () -> scope.declared(reference.declared()));
    }

    @Override
    public Term local(Resolved.Local local) {
        // A function is also checked on its own, before its arguments are known.
        return locals.getOrDefault(local.name(), Term.broken());
    }

    @Override
    public Term negation(Resolved.Negation negation) {
        Term operand = negation.operand().accept(this);
        return guarded(
                negation,
                List.of(operand),
                () -> new Term.Amount(graph.subtract(graph.constant(0), operand.asNumber(graph, "What follows -"))));
    }

    @Override
    public Term not(Resolved.Not not) {
        Term operand = not.operand().accept(this);
        return guarded(
                not,
                List.of(operand),
                () -> new Term.Amount(graph.node(Unary.NOT, operand.asNumber(graph, "What follows !"))));
    }

    @Override
    public Term binary(Resolved.Binary binary, Term left) {
        Term right = binary.right().accept(this);
        warnOfUnknownStrategy(binary.left(), binary.right());
        warnOfUnknownStrategy(binary.right(), binary.left());
        return guarded(binary, List.of(left, right), () -> new Term.Amount(operate(binary.operator(), left, right)));
    }

    @Override
    public Term call(Resolved.Call call) {
        IdentityHashMap<Resolved, Term> terms = new IdentityHashMap<>();
        Function<Resolved, Term> once = argument -> terms.computeIfAbsent(argument, part -> part.accept(this));
        Consumer<Resolved> compile = branch -> terms.put(branch, once.apply(branch));
        if (call.calls("by_strategy")) {
            scope.sharingRandoms(call.children(), compile);
        } else if (call.calls("ifelse")) {
            Resolved test = call.arguments().get("test").orElseThrow();
            terms.put(test, test.accept(this));
            scope.sharingRandoms(call.children(), compile);
        }
        List<Term> given = call.children().stream().map(once).toList();
        return guarded(
                call,
                given,
                () -> withinLimit(call.function()
                        .body()
                        .apply(new Call(call.function(), call.arguments().map(once), scope))));
    }

    @Override
    public Term invalid(Resolved.Invalid invalid) {
        invalid.children().forEach(part -> part.accept(this));
        report(invalid, invalid.error());
        return Term.broken();
    }

    private void warnOfUnknownStrategy(Resolved one, Resolved other) {
        if (one.is(Variable.STRATEGY)
                && other instanceof Resolved.Text text
                && text.source().cell().isEmpty()
                && !scope.strategies().contains(text.value())) {
            report(
                    text,
                    Finding.warning(
                            text.source().span(),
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

    /** Through parameters, curves can be nested past what the stack holds, or doubled until a reading never ends. */
    private static Term withinLimit(Term made) {
        if (made instanceof Term.Survival survival && survival.curve().curveParts() > Limits.CURVE_PARTS) {
            throw new InvalidInput(
                    "This curve is built of more than " + Limits.CURVE_PARTS
                            + " curves and operations, which is the limit. For many pieces, use piecewise_exponential() or survival_table().");
        }
        return made;
    }

    private Term guarded(Resolved part, List<Term> operands, Supplier<Term> operation) {
        if (operands.contains(Term.broken())) {
            return Term.broken();
        }
        try {
            return operation.get();
        } catch (InvalidInput misuse) {
            // What one strategy lacks is an error only if that strategy goes on to use it.
            Optional<Term> lacking =
                    operands.stream().filter(Term.Missing.class::isInstance).findFirst();
            if (lacking.isEmpty()) {
                report(part, Finding.error(part.source().span(), misuse.explanation()));
            }
            return lacking.orElse(Term.broken());
        }
    }

    /** What is found within a function's value is said at the call, unless the function has a mistake of its own. */
    private void report(Resolved part, Finding finding) {
        List<String> functions = part.source().functions();
        if (functions.isEmpty()) {
            findings.add(finding);
        } else if (!finding.isError() || functions.stream().noneMatch(scope::isFaulty)) {
            findings.add(new Finding(
                    finding.severity(),
                    part.source().span(),
                    "In " + functions.get(functions.size() - 1) + "(), as it is called here: " + finding.message(),
                    null));
        }
    }
}
