package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.StrategyCells.Section;
import org.sojourn.export.workbook.translate.Translator;
import org.sojourn.export.workbook.translate.Workings;

/** The whole model for one strategy and population row, from who starts where to its totals. */
public final class RunModel {
    static final double TOLERANCE = 1e-9;
    static final Style PEOPLE = Style.PLAIN.shownAs("#,##0.0000");

    private final StrategyCells run;
    private final Project project;
    private final Translator cells;
    private final SettingCells settings;
    private final Fx cycles;
    private final Accounts accounts;
    private final List<CellBlock> trace = new ArrayList<>();
    private final List<CellBlock> matrices = new ArrayList<>();
    private final List<TreeCells.Row> tree = new ArrayList<>();
    private final Fx people;

    public RunModel(StrategyCells run, SettingCells settings) {
        this.run = run;
        this.settings = settings;
        project = run.workings().project();
        cells = new Translator(run);
        cycles = project.type().hasStates() ? countCycles() : ZERO;
        accounts = new Accounts(this);
        if (project.type().hasStates()) {
            project.states()
                    .forEach(state ->
                            trace.add(run.column(Section.TRACE, state.title()).styled(PEOPLE)));
        }
        boolean hasTree = !project.tree().isEmpty();
        List<Fx> initial = hasTree ? new TreeCells(this, tree).entering() : initial();
        List<Fx> inflow = Fx.each(trace.size(), this::inflow);
        people = welcome(hasTree ? ONE : run.sum("People", initial), initial, inflow);
        if (project.type() == ModelType.PARTITIONED_SURVIVAL) {
            new Partition(this).fill();
        } else if (project.type() == ModelType.COHORT) {
            new Cohort(this, initial, inflow).fill();
        }
        accounts.close();
    }

    public StrategyCells run() {
        return run;
    }

    public Translator cells() {
        return cells;
    }

    public Fx cycles() {
        return cycles;
    }

    public Fx people() {
        return people;
    }

    /** For all the people. */
    public Fx total(int outcome, boolean discounted) {
        return accounts.total(outcome, discounted);
    }

    /** The steps from rates to probabilities; none in a model without rates. */
    public List<CellBlock> matrices() {
        return matrices;
    }

    /** Depth first; none without a tree. */
    public List<TreeCells.Row> tree() {
        return tree;
    }

    Project project() {
        return project;
    }

    SettingCells settings() {
        return settings;
    }

    Accounts accounts() {
        return accounts;
    }

    List<CellBlock> trace() {
        return trace;
    }

    /** The results are withheld where the test holds in any cycle up to the horizon. */
    void forbid(String subject, String complaint, Fx test) {
        Fx breach = test.counted();
        Fx breaches = test.variesWith(Fx.CYCLE)
                ? run.total(run.store(Section.WORKINGS, subject + ": 1 if impossible", breach, 0), cycles)
                : breach;
        run.workings()
                .check(
                        subject + (breaches.varies() == 0 ? "" : " (" + run.title() + ")") + " " + complaint + ".",
                        breaches);
    }

    Fx notNegative(String subject, Fx value) {
        forbid(subject, "must not be negative", value.is("<", -TOLERANCE));
        return value;
    }

    /** By outcome; 0 for those that are left out. */
    List<Fx> values(String title, Map<String, Formula> values, Place owner, String field, UnaryOperator<Fx> view) {
        return project.outcomes().stream()
                .map(outcome -> cells.number(
                        outcome.title() + " " + title,
                        values.getOrDefault(outcome.name(), Formula.NONE),
                        owner.at(field, outcome.name()),
                        view))
                .toList();
    }

    List<Fx> entryValues(int index) {
        State state = project.states().get(index);
        return values(
                "on entering " + state.title(), state.entryValues(), place(index), "entry_values", RunModel::onArrival);
    }

    List<Fx> stateValues(int index) {
        State state = project.states().get(index);
        return values("in " + state.title(), state.values(), place(index), "values", viewFrom(index));
    }

    /** Fixes state_time at 1 in the formulas of a state whose state_time_limit is 1. */
    UnaryOperator<Fx> viewFrom(int state) {
        return project.states().get(state).stateTimeLimit() == 1 ? RunModel::onArrival : value -> value;
    }

    Place place(int state) {
        return project.placeOf(Place.Part.STATE, state);
    }

    static Fx atStart(Fx value) {
        return value.inCycle(1).atStay(1);
    }

    private static Fx onArrival(Fx value) {
        return value.atStay(1);
    }

    private Fx countCycles() {
        Workings workings = run.workings();
        Fx horizon = cells.setting(Setting.HORIZON);
        Fx length = cells.cycleLength();
        cells.years();
        Fx count = Fx.max(ONE, horizon.over(length).wholeCycles());
        CellBlock block = run.store(Section.INPUTS, "Number of cycles", count, 0);
        if (block.name().isEmpty()) {
            block.named(workings.names().fresh("cycles"));
        }
        forbid(
                "The horizon and the cycle length",
                "must be above 0",
                Fx.min(horizon, length).is("<=", 0));
        forbid(
                "The number of cycles",
                "must be at most " + Numbers.count(workings.cycles())
                        + ", as the traces have no more rows. For more, change the model in Sojourn and export it again",
                block.ref().is(">", workings.cycles()));
        return block.ref();
    }

    private List<Fx> initial() {
        List<State> states = project.states();
        if (states.stream().allMatch(state -> state.initial().isBlank())) {
            return Fx.each(states.size(), i -> i == 0 ? ONE : ZERO);
        }
        IntFunction<String> title = i -> "People who start in " + states.get(i).title();
        List<Optional<Fx>> given = IntStream.range(0, states.size())
                .mapToObj(i ->
                        cells.share(title.apply(i), states.get(i).initial(), place(i).at("initial"), RunModel::atStart))
                .toList();
        List<Fx> written = given.stream().flatMap(Optional::stream).toList();
        IntFunction<Fx> rest = i -> run.keep(Section.INPUTS, title.apply(i), ONE.minus(run.sum("People", written)));
        return Fx.each(
                states.size(), i -> notNegative(title.apply(i), given.get(i).orElseGet(() -> rest.apply(i))));
    }

    private Fx inflow(int index) {
        State state = project.states().get(index);
        String title = "People who join " + state.title();
        return notNegative(
                title, cells.number(title, state.inflow(), place(index).at("inflow"), RunModel::onArrival));
    }

    /** Charges the values of starting and joining, and gives the number of people. */
    private Fx welcome(Fx starters, List<Fx> initial, List<Fx> inflow) {
        Strategy strategy = project.strategies().get(run.strategy());
        Place place = Place.of(Place.Part.STRATEGY, run.strategy(), strategy);
        String title = "at the start of " + strategy.title();
        List<Fx> startValues = values(title, strategy.startValues(), place, "start_values", RunModel::onArrival);
        Fx joining = run.sum("People who join", inflow);
        accounts.add(Accounts.Kind.AT_START, startValues, value -> starters.times(atStart(value)));
        accounts.add(Accounts.Kind.JOINING, startValues, joining::times);
        for (int state = 0; state < trace.size(); state++) {
            Fx starting = initial.get(state);
            accounts.add(Accounts.Kind.AT_START, entryValues(state), value -> starting.times(atStart(value)));
            accounts.add(Accounts.Kind.JOINING, entryValues(state), inflow.get(state)::times);
        }
        return starters.plus(
                joining.variesWith(Fx.CYCLE)
                        ? run.total(run.store(Section.MOVES, "All who join", joining, 0), cycles)
                        : joining.times(cycles));
    }
}
