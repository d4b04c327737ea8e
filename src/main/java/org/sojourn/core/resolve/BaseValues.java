package org.sojourn.core.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sojourn.core.formula.DistributionForms;
import org.sojourn.core.formula.RandomDraw;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.ResolvedDistribution;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.sampling.Distribution;

/** Works out the formulas that must come to one number for the whole model, with every parameter at its base value. */
public final class BaseValues {
    private final ResolvedModel resolved;
    private final List<Scope> scopes;
    private final Probe probe = Probe.at(1, 1);

    public BaseValues(ResolvedModel resolved) {
        this.resolved = resolved;
        this.scopes = Scope.atBaseValues(resolved);
    }

    /** The project's own mistakes are not reported; only those that what is asked fails through. */
    public static BaseValues of(Project project) {
        return new BaseValues(ResolvedModel.quiet(project));
    }

    public ResolvedModel resolved() {
        return resolved;
    }

    public Project project() {
        return resolved.project();
    }

    /** By strategy. */
    public List<Scope> scopes() {
        return scopes;
    }

    /** A formula that is no one number is an error at its place. */
    public Checked<Double> number(Formula formula, Place place) {
        return number(formula, place, scope -> Map.of());
    }

    /** The fallback for a formula that is no one number, whose mistake is reported elsewhere. */
    public double numberOr(Formula formula, double fallback) {
        return number(formula, Place.of(Place.Part.PROJECT)).value().orElse(fallback);
    }

    /** As {@link #number(Formula, Place)}, where {@code base} is a parameter's own value. */
    public Checked<Double> number(Formula formula, Place place, Parameter base) {
        return number(formula, place, scope -> Map.of(Variable.BASE, scope.parameter(base.name())));
    }

    private Checked<Double> number(Formula formula, Place place, Function<Scope, Map<String, Term>> localsIn) {
        return reporting(
                formula,
                place,
                problems -> number("This", scope -> {
                    Map<String, Term> locals = localsIn.apply(scope);
                    return term(scope, resolved.resolve(formula, locals.keySet()), locals, place, problems);
                }));
    }

    /** A parameter's own value, where that is one number. */
    public Checked<Double> valueOf(String parameter, Place place) {
        return number(Formula.of(Lexer.writtenName(parameter)), place);
    }

    /** A formula under each strategy; a node that fails where it is no number. */
    public List<Node> nodes(Formula formula) {
        return scopes.stream()
                .map(scope -> scope.inspect(formula, Map.of()).term() instanceof Term.Amount amount
                        ? amount.node()
                        : resolved.graph().broken())
                .toList();
    }

    /** What a search finds under the first strategy under which it finds anything. */
    public <T> Optional<T> firstFound(Function<Scope, Optional<T>> search) {
        return scopes.stream().flatMap(scope -> search.apply(scope).stream()).findFirst();
    }

    /** Whether a parameter's value changes with time or differs between strategies. */
    public boolean changes(String parameter) {
        return scopes.get(0).parameter(parameter).variesWith(Varies.TIME)
                || scopes.stream()
                                .map(scope -> scope.parameter(parameter).nodes())
                                .distinct()
                                .count()
                        > 1;
    }

    /** Whether it is a table's cell of 0 on which its column's distribution cannot be centred, so that it is not drawn. */
    public boolean staysAtZero(Parameter parameter) {
        return parameter.distribution().isPresent()
                && TableInputs.find(project(), parameter.name()).isPresent()
                && valueOf(parameter.name(), Place.of(Place.Part.PARAMETER))
                        .value()
                        .filter(value -> value == 0)
                        .isPresent()
                && distribution(parameter, parameter.distribution()).failed();
    }

    /** The distribution that a parameter has, or would have with this formula. */
    public Checked<Distribution> distribution(Parameter parameter, Formula formula) {
        Place place = resolved.placeOf(parameter.name()).at("distribution");
        return reporting(formula, place, problems -> {
            ResolvedDistribution written = resolved.resolveDistribution(formula);
            BiFunction<Scope, String, Term> argument = (scope, name) -> {
                Term base = scope.parameter(parameter.name());
                Resolved given = written.arguments().get(name);
                return given == null ? base : term(scope, given, Map.of(Variable.BASE, base), place, problems);
            };
            if (written.form().name().equals(DistributionForms.EMPIRICAL)) {
                return RandomDraw.empirical(
                        resolved.graph(),
                        argument.apply(scopes.get(0), "table"),
                        argument.apply(scopes.get(0), "column"));
            }
            return written.form().make().apply(name -> {
                Double fallback = written.arguments().containsKey(name)
                        ? null
                        : written.form().optional().get(name);
                return fallback != null
                        ? fallback
                        : number(
                                "The " + name
                                        + (written.arguments().containsKey(name)
                                                ? ""
                                                : ", which is the parameter's value,"),
                                scope -> argument.apply(scope, name));
            });
        });
    }

    private static Term term(Scope scope, Resolved part, Map<String, Term> locals, Place place, Problems problems) {
        Compiled bound = scope.inspect(part, locals);
        bound.findings().forEach(finding -> problems.add(finding.at(place)));
        return bound.term();
    }

    private double number(String what, Function<Scope, Term> termIn) {
        double first = Double.NaN;
        for (Scope scope : scopes) {
            Node node = termIn.apply(scope).asNumber(resolved.graph(), what);
            if (node.variesWith(Varies.TIME)) {
                throw new InvalidInput(
                        what
                                + " changes with time, but must be one number. Put the uncertainty on a fixed parameter that it uses.");
            }
            double value = probe.number(node);
            if (!Double.isFinite(value)) {
                throw new InvalidInput(probe.failure(node));
            }
            if (!Double.isNaN(first) && value != first) {
                throw new InvalidInput(
                        what
                                + " differs between strategies, but must be one number. Give each strategy a parameter of its own.");
            }
            first = value;
        }
        return first;
    }

    private <T> Checked<T> reporting(Formula formula, Place place, Function<Problems, T> work) {
        Problems problems = new Problems();
        resolved.parse(formula).findings().forEach(finding -> problems.add(finding.at(place)));
        try {
            return problems.hasErrors() ? problems.failure() : problems.around(work.apply(problems));
        } catch (InvalidInput refused) {
            String message = refused.explanation();
            if (!problems.hasErrors()) {
                problems.addAll(causes(formula, place, message));
            }
            if (!problems.hasErrors()) {
                problems.error(place, message.isEmpty() ? "This rests on a parameter that has an error." : message);
            }
            return problems.failure();
        }
    }

    /** The errors of the parameters and fits that a formula fails through, each at its own place. */
    private List<Problem> causes(Formula formula, Place place, String failure) {
        List<Formula> read = place.part() == Place.Part.PARAMETER
                ? List.of(formula, Formula.of(Lexer.writtenName(place.name())))
                : List.of(formula);
        if (!failure.isEmpty()) {
            return FirstCause.of(scopes.get(0), probe, read, failure)
                    .map(cause -> Problem.error(cause, failure))
                    .stream()
                    .toList();
        }
        Set<String> behind = resolved.parametersBehind(read);
        return resolved.problems().toList().stream()
                .filter(found -> found.isError()
                        && (found.place().part() != Place.Part.PARAMETER
                                || behind.contains(found.place().name())))
                .toList();
    }
}
