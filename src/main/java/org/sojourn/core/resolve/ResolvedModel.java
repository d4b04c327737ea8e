package org.sojourn.core.resolve;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.ResolvedDistribution;
import org.sojourn.core.formula.Resolver;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.WrittenDistribution;
import org.sojourn.core.formula.function.TableIndex;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/**
 * A project's names and what its scopes share: the graph, parsed formulas, table indexes and the problems found. Compiling is for one thread; once it is done, any may read.
 */
public final class ResolvedModel {
    private record IndexKey(DataTable table, List<TableIndex.Key> keys) {}

    private record Written(Formula formula, Set<String> locals) {}

    private final Project project;
    private final List<Parameter> parameters;
    private final Problems problems;

    private final Map<String, Place> places = new LinkedHashMap<>();
    private final Map<Formula, Syntax> parsed = new ConcurrentHashMap<>();
    private final Map<Written, Resolved> resolved = new ConcurrentHashMap<>();
    private final Map<IndexKey, TableIndex> indexes = new HashMap<>();
    private final Map<Integer, Optional<Fitted>> fitted = new ConcurrentHashMap<>();
    private final Dependencies dependencies;
    private @Nullable Graph graph;
    private @Nullable PlainTrees trees;

    public ResolvedModel(Project project, Problems problems) {
        this.project = project;
        this.problems = problems;
        parameters = TableInputs.allParameters(project);
        Place.forEach(Place.Part.TABLE, project.tables(), (place, table) -> TableInputs.check(place, table, problems));
        declare(Place.Part.PARAMETER, parameters);
        declare(Place.Part.TABLE, project.tables());
        declare(Place.Part.FIT, project.fits());
        declare(Place.Part.TRACKER, project.trackers());
        Map<String, List<String>> uses = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            uses.putIfAbsent(parameter.name(), parametersIn(parameter.value()));
        }
        dependencies = new Dependencies(uses);
        FunctionMistakes.report(this);
        for (List<String> circle : dependencies.circles()) {
            problems.error(
                    placeOf(circle.get(0)).at("value"),
                    (circle.size() == 1
                                    ? "The parameter uses itself: "
                                    : "These parameters use each other in a circle: ")
                            + String.join(" → ", circle) + " → " + circle.get(0) + ". Give one a value of its own.");
        }
    }

    /** For reading a project whose own mistakes are reported by its base case. */
    public static ResolvedModel quiet(Project project) {
        return new ResolvedModel(project, new Problems());
    }

    private void declare(Place.Part part, List<? extends Named> items) {
        for (int i = 0; i < items.size(); i++) {
            Place place = Place.of(part, i, items.get(i));
            String name = place.name();
            if (name.isBlank()) {
                problems.error(place.at("name"), "The " + part.key() + " at position " + (i + 1) + " needs a name.");
            } else if (Variable.isReserved(name)) {
                problems.error(place.at("name"), name + " has a meaning of its own in formulas. Choose another name.");
            } else {
                Place earlier = places.putIfAbsent(name, place);
                if (earlier != null) {
                    problems.error(
                            place.at("name"),
                            "There is already a " + earlier.part().key() + " named " + name + ". Rename one of them.");
                }
            }
        }
    }

    public Project project() {
        return project;
    }

    public Problems problems() {
        return problems;
    }

    /** The trees with their subtrees written out, when first asked for. Their mistakes are reported. */
    public synchronized PlainTrees trees() {
        if (trees == null) {
            trees = PlainTrees.of(project);
            problems.addAll(trees.problems());
        }
        return trees;
    }

    /** Made when first asked for, as an edit that only binds names works nothing out. */
    public Graph graph() {
        if (graph == null) {
            graph = new Graph();
        }
        return graph;
    }

    /** The parameters, tables, fits and trackers. */
    public Set<String> names() {
        return Collections.unmodifiableSet(places.keySet());
    }

    /** Where a name is declared. */
    public Optional<Place> declaration(String name) {
        return Optional.ofNullable(places.get(name));
    }

    /** As {@link #declaration}, for a name that is known to exist. */
    public Place placeOf(String name) {
        return declaration(name).orElseThrow();
    }

    public Optional<Parameter> parameter(String name) {
        return declared(name, Place.Part.PARAMETER, parameters);
    }

    public Optional<DataTable> table(String name) {
        return declared(name, Place.Part.TABLE, project.tables());
    }

    /** The project's fit at this position, made when first asked for; empty after an error, which is reported. */
    public Optional<Fitted> fitted(int index) {
        return fitted.computeIfAbsent(index, wanted -> problems.take(Fits.make(project, wanted)));
    }

    public Syntax parse(Formula formula) {
        return parsed.computeIfAbsent(formula, Syntax::of);
    }

    /** The parameters that a formula names itself. */
    public List<String> parametersIn(Formula formula) {
        return resolve(formula)
                .references()
                .filter(place -> place.part() == Place.Part.PARAMETER)
                .map(Place::name)
                .toList();
    }

    public Resolved resolve(Formula formula) {
        return resolve(formula, Set.of());
    }

    /** The locals, such as {@code base}, win over all other names. */
    public Resolved resolve(Formula formula, Set<String> locals) {
        return resolved.computeIfAbsent(
                new Written(formula, locals),
                key -> new Resolver(project, places, locals, formula).resolve(parse(formula)));
    }

    /** A function's value on its own, where the arguments are locals. */
    public Resolved resolve(UserFunction function) {
        return resolve(function.value(), Set.copyOf(function.arguments()));
    }

    /** For a formula that parses. One that is no distribution is an {@link InvalidInput}. */
    public ResolvedDistribution resolveDistribution(Formula formula) {
        WrittenDistribution written =
                WrittenDistribution.of(parse(formula).tree().orElseThrow());
        Resolver resolver = new Resolver(project, places, Set.of(Variable.BASE), formula);
        Map<String, Resolved> arguments = new LinkedHashMap<>();
        written.arguments().forEach((name, value) -> arguments.put(name, resolver.resolve(value)));
        return new ResolvedDistribution(written.form(), arguments);
    }

    /** The value of the parameter that a part names, if it names one. */
    public Optional<Resolved> valueOf(Resolved part) {
        return part instanceof Resolved.Reference reference
                ? parameter(reference.declared().name()).map(parameter -> resolve(parameter.value()))
                : Optional.empty();
    }

    /** Every part of the formulas, and of the parameters that they rest on. */
    public Stream<Resolved> partsBehind(List<Formula> formulas) {
        return withThoseBehind(formulas).stream()
                .flatMap(formula -> resolve(formula).parts());
    }

    /** The parameters that some formulas rest on, directly or through others; the nearest first. */
    public Set<String> parametersBehind(Collection<Formula> formulas) {
        return dependencies.reachedFrom(formulas.stream()
                .flatMap(formula -> parametersIn(formula).stream())
                .toList());
    }

    /** The formulas, then the values of all the parameters that they rest on. */
    public List<Formula> withThoseBehind(List<Formula> formulas) {
        return Stream.concat(
                        formulas.stream(),
                        parametersBehind(formulas).stream()
                                .map(name -> parameter(name).orElseThrow().value()))
                .toList();
    }

    /** The parameter and those it rests on that are not ready yet, each after all that it uses. */
    public Collection<String> inOrderFor(String name, Predicate<String> isReady) {
        return dependencies.inOrderFor(name, isReady);
    }

    /** Every name that some formulas rest on, those of fits and tables too. */
    public Set<String> namesBehind(List<Formula> formulas) {
        return partsBehind(formulas)
                .flatMap(part -> part instanceof Resolved.Reference reference
                        ? Stream.of(reference.declared().name())
                        : part instanceof Resolved.Builtin builtin
                                ? Stream.of(builtin.variable().key())
                                : Stream.<String>empty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean isCircular(String name) {
        return dependencies.isCircular(name);
    }

    TableIndex indexOf(DataTable table, List<TableIndex.Key> keys) {
        return indexes.computeIfAbsent(
                new IndexKey(table, List.copyOf(keys)), key -> new TableIndex(table, keys, graph()));
    }

    private <T> Optional<T> declared(String name, Place.Part part, List<T> items) {
        return declaration(name).filter(place -> place.part() == part).map(place -> items.get(place.index()));
    }
}
