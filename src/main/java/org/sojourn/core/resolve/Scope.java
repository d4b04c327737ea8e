package org.sojourn.core.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Context;
import org.sojourn.core.formula.function.FitFunctions;
import org.sojourn.core.formula.function.TableIndex;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Place;

/**
 * The meaning of every name under one strategy. It turns formulas into terms; mistakes go to the model's problems, and
 * leave a term that fails without being reported again. For one thread.
 */
public final class Scope implements Context {
    private final ResolvedModel resolved;
    private final String strategy;
    private final Overrides overrides;
    private final @Nullable Scope timing;
    private final Map<String, Term> parameters = new HashMap<>();
    private final Map<Formula, List<String>> fixedCells = new HashMap<>();
    private final Map<String, Term> replaced = new LinkedHashMap<>();
    private final Map<String, Boolean> faultyFunctions = new HashMap<>();
    private final Map<String, Boolean> holdsText = new HashMap<>();
    private @Nullable Node cycleLength;
    private boolean readingCycleLength;
    private final Map<Place, List<Node>> randoms = new HashMap<>();

    /** The place whose formula is being compiled, if it is known. */
    private @Nullable Place binding;

    /** The position of that formula's next random number. */
    private int nextRandom;

    /** The scope {@code timing}, if any, is where the cycle length comes from. */
    public Scope(ResolvedModel resolved, String strategy, Overrides overrides, @Nullable Scope timing) {
        this.resolved = resolved;
        this.strategy = strategy;
        this.overrides = overrides;
        this.timing = timing;
    }

    /** A scope a strategy, with every parameter at its own value. A project without strategies gets one all the same. */
    public static List<Scope> atBaseValues(ResolvedModel resolved) {
        List<String> names = Named.names(resolved.project().strategies());
        return (names.isEmpty() ? List.of("") : names)
                .stream()
                        .map(name -> new Scope(resolved, name, Overrides.NONE, null))
                        .toList();
    }

    /** The scope of what follows a node. Its {@code with} is read in this one, and parameters that rest on those follow. */
    public Scope below(PlainNode node) {
        if (node.node().with().isEmpty()) {
            return this;
        }
        Scope inner = new Scope(resolved, strategy, overrides, this);
        inner.replaced.putAll(replaced);
        node.node().with().forEach((name, formula) -> {
            Place place = node.place().at("with", name);
            Term term = bind(formula, place);
            if (resolved.parameter(name).isEmpty()) {
                resolved.problems().error(place, resolved.project().lacking(Place.Part.PARAMETER, name));
            } else if (term instanceof Term.Complement) {
                resolved.problems().error(place, Term.misplacedComplement().explanation());
            } else {
                inner.replaced.put(name, term);
            }
        });
        inner.parameters.putAll(inner.replaced);
        return inner;
    }

    /** Of the parameters that a {@code with} replaces here, one that this parameter rests on. */
    public Optional<String> replacedBehind(Parameter parameter) {
        return replaced.isEmpty()
                ? Optional.empty()
                : resolved.parametersBehind(List.of(parameter.value())).stream()
                        .filter(replaced::containsKey)
                        .findFirst();
    }

    public ResolvedModel resolved() {
        return resolved;
    }

    public Overrides overrides() {
        return overrides;
    }

    @Override
    public Graph graph() {
        return resolved.graph();
    }

    @Override
    public String strategy() {
        return strategy;
    }

    @Override
    public List<String> strategies() {
        return Named.names(resolved.project().strategies());
    }

    @Override
    public TableIndex indexOf(DataTable table, List<TableIndex.Key> keys) {
        return resolved.indexOf(table, keys);
    }

    @Override
    public Node cycleLength() {
        if (timing != null) {
            return timing.cycleLength();
        }
        if (cycleLength == null) {
            Place place = Place.of(Setting.CYCLE_LENGTH);
            if (readingCycleLength) {
                resolved.problems()
                        .error(place, "The cycle length depends on itself, through years, cycle_length or a curve.");
                return graph().broken();
            }
            readingCycleLength = true;
            cycleLength = number(resolved.project().settings().cycleLength(), place);
        }
        return cycleLength;
    }

    /** Compiles without reporting, for a field that is being typed in. The locals, such as {@code base}, win over all other names. */
    public Compiled inspect(Formula formula, Map<String, Term> locals) {
        List<Finding> warnings = resolved.parse(formula).findings().stream()
                .filter(finding -> !finding.isError())
                .toList();
        return new Compiler(this, locals, warnings).compile(resolved.resolve(formula, locals.keySet()));
    }

    /** As {@link #inspect(Formula, Map)}, for a part of a formula. */
    public Compiled inspect(Resolved part, Map<String, Term> locals) {
        return new Compiler(this, locals, List.of()).compile(part);
    }

    /** The type of a part under this strategy, and what it changes with. */
    public Term termOf(Resolved part) {
        return inspect(part, Map.of()).term();
    }

    public Term bind(Formula formula, Place place) {
        return bind(formula, place, Map.of());
    }

    public Term bind(Formula formula, Place place, Map<String, Term> locals) {
        int before = graph().foldedCellCount();
        Place outer = binding;
        int outerRandom = nextRandom;
        binding = place;
        nextRandom = 0;
        Compiled bound = inspect(formula, locals);
        binding = outer;
        nextRandom = outerRandom;
        fixedCells.putIfAbsent(formula, graph().foldedCellsFrom(before));
        bound.findings().forEach(finding -> resolved.problems().add(finding.at(place)));
        return bound.term();
    }

    public Node number(Formula formula, Place place) {
        return number(bind(formula, place), place);
    }

    public Node number(Term term, Place place) {
        return orReported(place, () -> term.asNumber(graph(), "This"), graph().broken());
    }

    /** 0 for a formula that is left out. */
    public Node numberOrZero(Formula formula, Place place) {
        return formula.isBlank() ? graph().constant(0) : number(formula, place);
    }

    public Term.Survival curve(Formula formula, Place place) {
        Term term = bind(formula, place);
        return orReported(place, () -> term.asCurve(graph(), "This"), Term.Survival.of(graph().broken()));
    }

    /** The cells that a bound formula looks up by keys that never change. They leave no trace in its nodes. */
    public List<String> fixedCells(Formula formula) {
        return fixedCells.getOrDefault(formula, List.of());
    }

    /** What a parameter of the project stands for. */
    public Term parameter(String name) {
        if (!parameters.containsKey(name) && resolved.parameter(name).isPresent()) {
            for (String needed :
                    resolved.inOrderFor(name, other -> parameters.containsKey(other) || resolved.isCircular(other))) {
                Term term = define(resolved.parameter(needed).orElseThrow());
                parameters.putIfAbsent(needed, term);
            }
        }
        return parameters.getOrDefault(name, Term.broken());
    }

    /** Whether a function has a mistake whatever it is given. That is reported at the function, and not at its calls. */
    boolean isFaulty(String function) {
        if (faultyFunctions.putIfAbsent(function, false) == null) {
            Place outer = binding;
            binding = null;
            faultyFunctions.put(function, FunctionMistakes.found(this, function));
            binding = outer;
        }
        return faultyFunctions.getOrDefault(function, false);
    }

    /** For a message, once compiling is done. In a subtree, a parameter that nothing there has read has no value. */
    public Term parameterAsRead(String name) {
        return replaced.isEmpty() ? parameter(name) : parameters.getOrDefault(name, Term.broken());
    }

    Term declared(Place place) {
        return switch (place.part()) {
            case PARAMETER -> parameter(place.name());
            case TABLE -> new Term.Table(resolved.project().tables().get(place.index()));
            case TRACKER -> tracker(resolved.project().trackers().get(place.index()));
            default -> fit(place.index());
        };
    }

    private Term fit(int index) {
        Fit fit = resolved.project().fits().get(index);
        int tableRows = resolved.table(fit.table()).map(DataTable::rowCount).orElse(0);
        return resolved.fitted(index)
                .map(fitted -> FitFunctions.named(graph(), fit, fitted, tableRows, overrides::drawn))
                .orElseGet(Term::broken);
    }

    private Term tracker(Tracker tracker) {
        ModelType type = resolved.project().type();
        if (!type.isSimulated() && !(type == ModelType.COHORT && tracker.hasLevels())) {
            throw new InvalidInput("The tracker " + tracker.name() + " needs patients to carry it. "
                    + (type == ModelType.COHORT ? "Give it levels, make" : "Make")
                    + " the model a microsimulation, or remove the tracker.");
        }
        Node variable = graph().variable(tracker.name(), Varies.PATIENT);
        return holdsText(tracker) ? new Term.Text(variable) : new Term.Amount(variable);
    }

    /** Its levels say whether a tracker holds text; without any, its initial value does. */
    public boolean holdsText(Tracker tracker) {
        if (tracker.hasLevels()) {
            return tracker.levels().get(0).isText();
        }
        // The first answer stands only while an initial value that uses its own tracker is read.
        if (holdsText.putIfAbsent(tracker.name(), false) == null
                && tracker.initial().isPresent()) {
            Place outer = binding;
            binding = null;
            holdsText.put(tracker.name(), inspect(tracker.initial(), Map.of()).term() instanceof Term.Text);
            binding = outer;
        }
        return holdsText.getOrDefault(tracker.name(), false);
    }

    /** The code of a text. */
    public Node text(Formula formula, Place place) {
        Term term = bind(formula, place);
        return orReported(place, () -> term.asText(graph(), "This"), graph().broken());
    }

    Term variable(Variable variable) {
        Graph graph = graph();
        return overrides.variable(this, variable).orElseGet(() -> switch (variable) {
            case MODEL_TIME -> new Term.Amount(graph.modelTime());
            case STATE_TIME -> new Term.Amount(graph.stateTime());
            case YEARS -> new Term.Amount(yearsBefore(graph.modelTime()));
            case STATE_YEARS -> new Term.Amount(yearsBefore(graph.stateTime()));
            case CYCLE_LENGTH -> new Term.Amount(cycleLength());
            case STRATEGY -> new Term.Text(graph.constant(graph.codeOf(strategy)));
            case COMPLEMENT -> new Term.Complement();
            case NEVER -> new Term.Amount(graph.constant(Double.POSITIVE_INFINITY));
        });
    }

    /** The years that have passed when the cycle of that number starts. */
    public Node yearsBefore(Node cycle) {
        return graph().node(Unary.SNAP, graph().multiply(graph().subtract(cycle, graph().constant(1)), cycleLength()));
    }

    private Term define(Parameter parameter) {
        Place place = resolved.placeOf(parameter.name()).at("value");
        Term own = bind(parameter.value(), place);
        return orReported(
                place,
                () -> {
                    if (own instanceof Term.Complement) {
                        throw Term.misplacedComplement();
                    }
                    return overrides.parameter(this, parameter, own);
                },
                Term.broken());
    }

    private <T> T orReported(Place place, Supplier<T> attempt, T fallback) {
        try {
            return attempt.get();
        } catch (InvalidInput misuse) {
            resolved.problems().error(place, misuse.explanation());
            return fallback;
        }
    }

    @Override
    public Node nextRandom() {
        Place place = binding;
        if (!resolved.project().type().isSimulated()) {
            throw new InvalidInput(
                    "random() draws a number for each patient, so it needs a microsimulation or an individual model.");
        }
        if (place == null) {
            return unplacedRandom();
        }
        if (place.part() != Place.Part.TRACKER
                && !(place.part() == Place.Part.TRANSITION && place.field().startsWith("set."))) {
            throw new InvalidInput(
                    "random() can stand only in a tracker's initial value, or where a transition sets one. Draw the number into a tracker, and use that here.");
        }
        List<Node> drawn = randoms.computeIfAbsent(place, first -> new ArrayList<>());
        if (nextRandom == drawn.size()) {
            drawn.add(graph().variable(
                            "(random) " + place.unnamed() + " " + place.index() + " " + nextRandom, Varies.PATIENT));
        }
        return drawn.get(nextRandom++);
    }

    /** Compiles branches of which only one is taken. They draw the same numbers, so a patient is alike in all. */
    void sharingRandoms(List<Resolved> branches, Consumer<Resolved> compile) {
        int first = nextRandom;
        int end = first;
        for (Resolved branch : branches) {
            nextRandom = first;
            compile.accept(branch);
            end = Math.max(end, nextRandom);
        }
        nextRandom = end;
    }

    /** The uniform numbers that the formula bound at a place needs for each reading. They are the same nodes under every strategy. */
    public List<Node> randomsAt(Place place) {
        return randoms.getOrDefault(place, List.of());
    }

    /** Those of all places. */
    public Stream<Node> randoms() {
        return randoms.values().stream().flatMap(List::stream);
    }

    /** What {@code random()} draws from in a formula that is only inspected. */
    public Node unplacedRandom() {
        return graph().variable("(random)", Varies.PATIENT);
    }
}
