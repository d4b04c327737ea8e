package org.sojourn.ui.controls.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.Compiled;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.presentation.Display;

/** Works out formulas in one project, at its base values. For one thread at a time, and never the FX thread. */
public final class Evaluator {
    private static final int STAND_IN_YEARS = 20;

    private final Project project;
    private final ResolvedModel resolved;
    private final List<Scope> scopes;
    private final Sampled.Clock clock;
    private final Set<String> fromPopulation;
    private @Nullable BaseValues baseValues;

    public Evaluator(Project project) {
        this.project = project;
        this.resolved = ResolvedModel.quiet(project);
        this.scopes = Scope.atBaseValues(resolved);
        this.fromPopulation = PopulationRows.overriddenIn(project);
        double years = positive(project.settings().horizon(), STAND_IN_YEARS);
        double cycles = Math.ceil(years / positive(project.settings().cycleLength(), 1) - 1e-9);
        this.clock = new Sampled.Clock((int) Math.max(1, Math.min(cycles, Limits.CYCLES)), years);
    }

    public Project project() {
        return project;
    }

    public BaseValues baseValues() {
        if (baseValues == null) {
            baseValues = BaseValues.of(project);
        }
        return baseValues;
    }

    public Reading read(Formula formula, Expectation expected) {
        return read(formula, expected, -1);
    }

    /** Under the strategy at this position alone; -1 for all. */
    Reading read(Formula formula, Expectation expected, int strategy) {
        if (formula.isBlank()) {
            return Reading.NONE;
        }
        Syntax syntax = resolved.parse(formula);
        Span whole = new Span(0, formula.text().length());
        if (expected.kind() == Expectation.Kind.ROW_TEST) {
            return Reading.of(syntax.findings());
        }
        if (expected.kind() == Expectation.Kind.FUNCTION_VALUE) {
            Map<String, Term> unknown = new HashMap<>();
            expected.arguments(project).forEach(argument -> unknown.put(argument, Term.broken()));
            return Reading.of(scopes.get(0).inspect(formula, unknown).findings());
        }
        if (syntax.tree().isEmpty()) {
            return Reading.of(scopes.get(0).inspect(formula, Map.of()).findings());
        }
        if (expected.kind() == Expectation.Kind.DISTRIBUTION) {
            return distribution(formula, expected, whole);
        }
        if (expected.kind() == Expectation.Kind.ANYTHING
                && resolved.parametersBehind(List.of(formula)).contains(expected.parameter())) {
            return Reading.of(
                    List.of(Finding.error(whole, "This makes " + expected.parameter() + " depend on itself.")));
        }
        return read(resolve(formula, expected), syntax.findings(), whole, expected, strategy);
    }

    Resolved resolve(Formula formula, Expectation expected) {
        return resolved.resolve(formula, locals(scopes.get(0), expected).keySet());
    }

    Reading read(Resolved tree, List<Finding> ofSyntax, Span whole, Expectation expected, int strategy) {
        Set<Finding> findings = new LinkedHashSet<>(ofSyntax);
        Map<Integer, Sampled> values = new LinkedHashMap<>();
        Map<Term, Sampled> known = new HashMap<>();
        for (int i = 0; i < scopes.size(); i++) {
            Scope scope = scopes.get(i);
            if (strategy >= 0 && strategy != i) {
                continue;
            }
            Compiled bound = scope.inspect(tree, locals(scope, expected));
            findings.addAll(bound.findings());
            String misfit = misfit(bound.term(), expected);
            Sampled value = known.computeIfAbsent(bound.term(), term -> Sampled.of(term, scope, expected, clock));
            values.put(i, value);
            String failure = misfit.isEmpty() ? value.failure() : misfit;
            if (!failure.isEmpty() && findings.stream().noneMatch(Finding::isError)) {
                findings.add(Finding.error(whole, failure));
            }
        }
        return findings.stream().anyMatch(Finding::isError) || values.isEmpty()
                ? Reading.of(List.copyOf(findings))
                : described(List.copyOf(findings), values, populationNote(tree, expected));
    }

    ResolvedModel resolved() {
        return resolved;
    }

    private Reading described(List<Finding> findings, Map<Integer, Sampled> values, String note) {
        boolean differs = values.values().stream().distinct().count() > 1;
        List<String> sentences = new ArrayList<>();
        List<String> briefs = new ArrayList<>();
        List<Reading.Line> lines = new ArrayList<>();
        String axis = "";
        for (Map.Entry<Integer, Sampled> entry :
                values.entrySet().stream().limit(differs ? values.size() : 1).toList()) {
            Sampled value = entry.getValue();
            sentences.add((differs ? project.strategyTitle(entry.getKey()) + ": " : "= ") + value.sentence());
            briefs.add(value.brief());
            if (!value.x().isEmpty()) {
                lines.add(new Reading.Line(entry.getKey(), value.x(), value.y()));
                axis = value.axis();
            }
        }
        if (!lines.isEmpty()) {
            // Beside a strategy whose value changes, one whose value does not is a level line.
            List<Double> x = lines.get(0).x();
            values.forEach((strategy, value) -> {
                if (value.x().isEmpty() && !value.y().isEmpty()) {
                    lines.add(new Reading.Line(
                            strategy, x, Collections.nCopies(x.size(), value.y().get(0))));
                }
            });
            lines.sort(Comparator.comparingInt(Reading.Line::strategy));
        }
        String brief =
                briefs.stream().distinct().count() == 1 ? briefs.get(0) : String.join(ByStrategy.BETWEEN, briefs);
        return new Reading(findings, String.join("\n", sentences) + note, brief, lines, axis);
    }

    private Reading distribution(Formula formula, Expectation expected, Span whole) {
        Parameter parameter = resolved.parameter(expected.parameter()).orElse(null);
        if (parameter == null) {
            return Reading.NONE;
        }
        Checked<Distribution> made = baseValues().distribution(parameter, formula);
        if (made.failed()) {
            List<Finding> inArguments = resolve(formula, expected).children().stream()
                    .flatMap(argument ->
                            scopes.get(0).inspect(argument, locals(scopes.get(0), expected)).findings().stream())
                    .filter(Finding::isError)
                    .toList();
            return Reading.of(
                    inArguments.isEmpty()
                            ? List.of(
                                    Finding.error(whole, made.problems().get(0).message()))
                            : inArguments);
        }
        Distribution drawn = made.orElseThrow();
        String interval =
                Display.significant(drawn.quantile(0.025), 3) + " to " + Display.significant(drawn.quantile(0.975), 3);
        String sentence = "Mean " + Display.number(drawn.mean()) + ", 95% interval " + interval;
        return new Reading(List.of(), sentence, interval, List.of(), "");
    }

    private Map<String, Term> locals(Scope scope, Expectation expected) {
        return expected.allowsBase() && resolved.parameter(expected.parameter()).isPresent()
                ? Map.of(Variable.BASE, scope.parameter(expected.parameter()))
                : Map.of();
    }

    /** Why a term is not of the kind expected; blank if it is. */
    private String misfit(Term term, Expectation expected) {
        if (term instanceof Term.Complement) {
            return expected.allowsComplement() ? "" : Term.misplacedComplement().explanation();
        }
        try {
            if (expected.kind() == Expectation.Kind.CURVE) {
                term.asCurve(resolved.graph(), "This");
            } else if (expected.kind() != Expectation.Kind.ANYTHING
                    && expected.kind() != Expectation.Kind.DISTRIBUTION) {
                term.asNumber(resolved.graph(), "This");
            }
            return "";
        } catch (InvalidInput misuse) {
            return misuse.explanation();
        }
    }

    private double positive(Formula formula, double fallback) {
        double value = scopes.get(0).inspect(formula, Map.of()).term() instanceof Term.Amount amount
                ? Probe.at(1, 1).number(amount.node())
                : Double.NaN;
        return value > 0 && Double.isFinite(value) ? value : fallback;
    }

    /** Live values use the parameters' own values, where the results use each population row's. */
    private String populationNote(Resolved tree, Expectation expected) {
        if (expected.kind() == Expectation.Kind.ANYTHING && fromPopulation.contains(expected.parameter())) {
            return "\nThe results use each population row's " + expected.parameter() + " instead.";
        }
        Stream<Formula> named = tree.references().map(place -> Formula.of(Lexer.writtenName(place.name())));
        Set<String> columns = new TreeSet<>(fromPopulation);
        if (!columns.isEmpty()) {
            columns.retainAll(resolved.parametersBehind(named.toList()));
        }
        return columns.isEmpty()
                ? ""
                : "\nThe results use each population row's own " + String.join(", ", columns) + ".";
    }
}
