package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.RowFunctions;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.resolve.PlainNode;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Evaluator;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Refusal;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/** Turns the formulas of a project that compiles into Excel's, for one run. Parameters become named cells. */
public final class Translator implements Resolved.Visitor<Value> {
    private record Known(Value value, boolean byStrategy) {}

    private final StrategyCells run;
    private final Workings workings;
    private final Map<String, Known> parameters = new HashMap<>();
    private final Map<String, Refusal> refused = new HashMap<>();
    private final Set<String> fromPopulation;
    private @Nullable Translator outside;
    private final Set<String> replaced = new HashSet<>();
    private String where = "";
    private String owner = "";
    private boolean byStrategy;
    private @Nullable Fx cycleLength;

    public Translator(StrategyCells run) {
        this.run = run;
        workings = run.workings();
        fromPopulation = PopulationRows.overriddenIn(workings.project());
    }

    /** For what follows a node. Its {@code with}, and the parameters that rest on those, get cells of their own. */
    public Translator below(PlainNode node) {
        if (node.node().with().isEmpty()) {
            return this;
        }
        Translator inner = new Translator(run);
        inner.outside = outside == null ? this : outside;

        inner.where = " after " + node.place().name();
        replaced.forEach(name -> inner.parameters.put(name, Objects.requireNonNull(parameters.get(name))));
        node.node()
                .with()
                .forEach((name, formula) -> inner.parameters.put(
                        name, local(name + inner.where, formula, node.place().at("with", name))));
        inner.replaced.addAll(inner.parameters.keySet());
        return inner;
    }

    private Known local(String title, Formula formula, Place place) {
        return with(title, formula, place, value -> {
            if (!value.isSingle()) {
                return new Known(value, byStrategy);
            }
            Fx cell = store(Section.INPUTS, title, value.single()).ref();
            return new Known(value instanceof Value.Words ? new Value.Words(cell) : new Value.Amount(cell), byStrategy);
        });
    }

    public StrategyCells run() {
        return run;
    }

    /** Translates a formula, and hands it to {@code use}. Cells made on the way are titled after {@code title}. */
    public <T> T with(String title, Formula formula, Place place, Function<Value, T> use) {
        String outerOwner = owner;
        boolean outerByStrategy = byStrategy;
        owner = title;
        byStrategy = false;
        try {
            return use.apply(workings.resolved().resolve(formula).accept(this));
        } catch (Refusal refusal) {
            throw refusal.at(place);
        } finally {
            owner = outerOwner;
            byStrategy = outerByStrategy;
        }
    }

    /** A formula of the model in cells of its own, unless it only names a parameter; 0 if blank; empty for {@code C}. */
    public Optional<Fx> share(String title, Formula formula, Place place, UnaryOperator<Fx> view) {
        if (formula.isBlank()) {
            return Optional.of(ZERO);
        }
        return with(title, formula, place, value -> {
            if (value == Value.Other.COMPLEMENT) {
                return Optional.empty();
            }
            Fx seen = view.apply(value.number());
            return Optional.of(
                    seen instanceof Fx.Ref
                            ? seen
                            : store(Section.INPUTS, title, seen).ref());
        });
    }

    public Fx number(String title, Formula formula, Place place, UnaryOperator<Fx> view) {
        return share(title, formula, place, view).orElseThrow();
    }

    /** A setting that is a formula, in cells named after it. */
    public Fx setting(Setting setting) {
        String key = setting.key();
        return with(
                key,
                workings.project().settings().formula(setting),
                Place.of(setting),
                value -> named(store(Section.INPUTS, "The setting " + key, value.number()), "setting " + key, key));
    }

    public Fx cycleLength() {
        if (cycleLength == null) {
            cycleLength = outside == null ? setting(Setting.CYCLE_LENGTH) : outside.cycleLength();
        }
        return cycleLength;
    }

    public Value parameter(String name) {
        if (fromPopulation.contains(name) && !parameters.containsKey(name)) {
            parameters.put(name, new Known(ofPopulation(name), false));
        }
        // What it rests on comes first, as a chain of parameters may be longer than the stack is deep.
        for (String next : workings.resolved().inOrderFor(name, this::isSettled)) {
            try {
                parameters.put(next, define(next));
            } catch (Refusal refusal) {
                // It stops the export only if a formula goes on to use it.
                refused.put(next, refusal);
            }
        }
        Known known = parameters.get(name);
        if (known == null) {
            throw Objects.requireNonNull(refused.get(name));
        }
        byStrategy |= known.byStrategy();
        return known.value();
    }

    private boolean isSettled(String name) {
        return parameters.containsKey(name) || refused.containsKey(name) || fromPopulation.contains(name);
    }

    @Override
    public Value numeral(Resolved.Numeral numeral) {
        return new Value.Amount(cellOf(numeral).orElse(Fx.of(numeral.value())));
    }

    @Override
    public Value text(Resolved.Text text) {
        return new Value.Words(cellOf(text).orElse(Fx.of(text.value())));
    }

    @Override
    public Value builtin(Resolved.Builtin builtin) {
        return switch (builtin.variable()) {
            case MODEL_TIME -> new Value.Amount(run.modelTime());
            case STATE_TIME -> new Value.Amount(run.stateTime());
            case YEARS -> new Value.Amount(years());
            case STATE_YEARS ->
                new Value.Amount(yearsBefore(run.stateTime(), "Years in the state", Variable.STATE_YEARS.key()));
            case CYCLE_LENGTH -> new Value.Amount(cycleLength());
            case STRATEGY -> new Value.Words(Fx.of(strategy()));
            case COMPLEMENT -> Value.Other.COMPLEMENT;
            case NEVER -> throw new Refusal("Excel has no number for NEVER. Write a time past the horizon.");
        };
    }

    @Override
    public Value reference(Resolved.Reference reference) {
        Place place = reference.declared();
        return switch (place.part()) {
            case PARAMETER -> parameter(place.name());
            case TABLE -> new Value.Table(place.name());
            default -> workings.fit(place.index()).named(this);
        };
    }

    @Override
    public Value local(Resolved.Local local) {
        throw new IllegalStateException("A workbook holds no formula with the local " + local.name());
    }

    @Override
    public Value negation(Resolved.Negation negation) {
        return new Value.Amount(negation.operand().accept(this).number().negated());
    }

    @Override
    public Value not(Resolved.Not not) {
        return new Rounding(this).not(not.operand().accept(this));
    }

    @Override
    public Value binary(Resolved.Binary binary, Value left) {
        return compact(
                Operators.apply(this, binary.operator(), left, binary.right().accept(this)));
    }

    @Override
    public Value call(Resolved.Call call) {
        return compact(
                RowFunctions.includes(call.function().name()) ? overRows(call) : Calls.of(new Arguments(this, call)));
    }

    private Optional<Fx> cellOf(Resolved part) {
        return part.source()
                .cell()
                .map(cell -> workings.table(cell.table()).column(cell.column()).at(cell.row()));
    }

    /** A line of workings for each row, which reads the table's cells. */
    private Value overRows(Resolved.Call call) {
        boolean adds = call.calls(RowFunctions.SUM);
        List<Resolved> rows = call.arguments().moreByPosition();
        String table = call.arguments().get("table").orElseThrow().written();
        Fx result = adds ? ZERO : ONE;
        for (int row = 0; row < rows.size(); row++) {
            Fx term = input(
                    "row " + (row + 1) + " of " + table,
                    rows.get(row).accept(this).number());
            result = compact(new Value.Amount(row == 0 ? term : adds ? result.plus(term) : result.times(term)))
                    .number();
        }
        return new Value.Amount(result);
    }

    /** The strategy's name. Whatever asks for it is the strategy's own. */
    String strategy() {
        byStrategy = true;
        return workings.project().strategies().get(run.strategy()).name();
    }

    /** For a part that a formula repeats: itself if it is short, else a cell. */
    Fx keep(String what, Fx formula) {
        return formula.size() <= 3 ? formula : input(what, formula);
    }

    /** A cell, even for a plain number. */
    Fx input(String what, Fx formula) {
        return formula instanceof Fx.Ref
                ? formula
                : store(Section.WORKINGS, owner + ": " + what, formula).ref();
    }

    /** Cells made on the way have the detail in their titles, to tell them from others of the same formula. */
    Fx detailed(String detail, Supplier<Fx> making) {
        String outer = owner;
        owner = detail.isEmpty() ? owner : owner + " (" + detail + ")";
        try {
            return making.get();
        } finally {
            owner = outer;
        }
    }

    /** The present value of something that the workbook cannot follow. If it changes, the workbook says so. */
    Object frozen(Fx formula, String what) {
        Object now = Evaluator.fixed(formula);
        Fx same = now instanceof String text
                ? Fx.call("EXACT", formula, Fx.of(text))
                : formula.is("=", new Fx.Literal(now));
        if (!formula.isConstant()) {
            workings.check(
                    "In " + owner + ", the " + what
                            + " has changed, which this workbook cannot follow. Export it again.",
                    Fx.when(same.inCycle(1).atStay(1), ZERO, ONE));
        }
        return now;
    }

    private Value compact(Value value) {
        if (value instanceof Value.Test test && test.formula().size() > StrategyCells.LARGEST) {
            return new Value.Amount(input("test", test.number()));
        }
        if (value instanceof Value.Words words && words.formula().size() > StrategyCells.LARGEST) {
            return new Value.Words(input("part", words.formula()));
        }
        return value instanceof Value.Amount amount && amount.formula().size() > StrategyCells.LARGEST
                ? new Value.Amount(input("part", amount.formula()))
                : value;
    }

    public Fx years() {
        return yearsBefore(run.modelTime(), "Years at its start", Variable.YEARS.key());
    }

    private Fx yearsBefore(Fx clock, String title, String name) {
        if (clock.equals(ONE)) {
            return ZERO;
        }
        Fx years = clock.minus(ONE).times(cycleLength());
        Fx whole = Fx.call("ROUND", years, ZERO);
        Fx snapped = Fx.when(years.minus(whole).in("ABS").is("<=", 1e-9), whole, years);
        return run.store(Section.TIME, title, snapped, 0)
                .named(workings.variable(name))
                .ref();
    }

    private Known define(String name) {
        Formula formula = workings.resolved().parameter(name).orElseThrow().value();
        if (outside != null) {
            if (!Collections.disjoint(workings.resolved().parametersBehind(List.of(formula)), replaced)) {
                return local(
                        name + where, formula, workings.resolved().placeOf(name).at("value"));
            }
            outside.parameter(name);
            return Objects.requireNonNull(outside.parameters.get(name));
        }
        return with(name, formula, workings.resolved().placeOf(name).at("value"), value -> {
            Value held = value;
            if (value.isSingle()) {
                Fx cell = named(store(Section.PARAMETERS, name, value.single()), name, name);
                held = value instanceof Value.Words ? new Value.Words(cell) : new Value.Amount(cell);
            }
            return new Known(held, byStrategy);
        });
    }

    private Value ofPopulation(String name) {
        TableCells table = workings.table(
                Objects.requireNonNull(workings.project().population()).table());
        Fx given = table.column(name).at(run.row());
        Fx cell = named(run.store(Section.PARAMETERS, name, given, Fx.POPULATION), name, name);
        return table.data(name).isNumeric() ? new Value.Amount(cell) : new Value.Words(cell);
    }

    private CellBlock store(Section section, String title, Fx formula) {
        return run.store(section, title, formula, byStrategy ? Fx.STRATEGY : 0);
    }

    /** Columns have the plain name on each sheet. A cell that is one strategy's or row's says whose it is. */
    private Fx named(CellBlock block, String key, String name) {
        if (block.name().isEmpty()) {
            String plain = workings.names().of(key, name);
            String whose =
                    "_" + workings.project().strategies().get(run.strategy()).name()
                            + ((block.varies() & Fx.POPULATION) == 0 ? "" : "_row" + (run.row() + 1));
            if (block.ref().variesWith(Fx.TIME)) {
                block.named(block.rows() > 1 && block.columns() > 1 ? "" : plain);
            } else {
                block.named(
                        block.varies() == 0 && workings.names().claim(plain)
                                ? plain
                                : workings.names().fresh(name + whose));
            }
        }
        return block.ref();
    }
}
