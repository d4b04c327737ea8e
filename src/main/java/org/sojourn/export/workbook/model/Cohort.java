package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.State;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Index;
import org.sojourn.export.workbook.model.Accounts.Kind;
import org.sojourn.export.workbook.model.Transitions.Move;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/** Fills a cohort's trace. A state in which time matters also gets a grid of its members by cycle and time in state. */
final class Cohort {
    private final RunModel model;
    private final StrategyCells run;
    private final Accounts accounts;
    private final List<State> states;
    private final List<Fx> initial;
    private final List<Fx> inflow;
    private final Transitions transitions;
    private final Map<Integer, CellBlock> grids = new HashMap<>();

    Cohort(RunModel model, List<Fx> initial, List<Fx> inflow) {
        this.model = model;
        this.initial = initial;
        this.inflow = inflow;
        run = model.run();
        accounts = model.accounts();
        states = model.project().states();
        transitions = new Transitions(model);
    }

    void fill() {
        List<Pool> pools = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            if (timeMatters(state)) {
                String title = "People in " + states.get(state).title();
                grids.put(state, run.grid(title, stays(state)).styled(RunModel.PEOPLE));
            }
            Fx joining = inflow.get(state);
            Fx counted =
                    joining.equals(ZERO) ? ZERO : joining.times(model.settings().inflowAtStart());
            count(state, atStart(state, counted));
            pools.add(atStart(state, joining));
        }
        if (transitions.areRates()) {
            Rates rates = new Rates(
                    model, transitions.moves(), pools.stream().map(Pool::fresh).toList());
            transitions.moves().stream()
                    .filter(move -> move.hasValues()
                            || model.entryValues(move.to()).stream().anyMatch(value -> !value.equals(ZERO)))
                    .forEach(move -> take(move, Pool.of(rates.yearsIn(move.from()))));
            IntStream.range(0, states.size()).forEach(state -> finish(state, Pool.of(rates.endingIn(state))));
            return;
        }
        List<Integer> steps =
                transitions.moves().stream().map(Move::step).distinct().toList();
        for (int step : steps) {
            step(step, pools, step == steps.get(steps.size() - 1));
        }
        IntStream.range(0, states.size()).forEach(state -> finish(state, pools.get(state)));
    }

    private void step(int step, List<Pool> pools, boolean isLast) {
        Map<Integer, List<Fx>> arrivals = new HashMap<>();
        for (Move move : transitions.moves()) {
            if (move.step() == step && (!move.isStay() || move.hasValues())) {
                Fx taking = take(move, pools.get(move.from()));
                arrivals.computeIfAbsent(move.to(), state -> new ArrayList<>()).add(move.isStay() ? ZERO : taking);
            }
        }
        for (int state = 0; state < states.size(); state++) {
            String title = states.get(state).title();
            Fx arriving = run.sum("Arrivals in " + title, arrivals.getOrDefault(state, List.of()));
            Pool pool = pools.get(state).after(transitions.staying(step, state), arriving);
            String whose = (grids.containsKey(state) ? "New in " : "People in ") + title + " after step " + step;
            pools.set(state, isLast ? pool : pool.withFresh(run.keep(Section.MOVES, whose, pool.fresh())));
        }
    }

    /** Charges a transition's one-off values, and gives the number who take it. */
    private Fx take(Move move, Pool source) {
        Fx taking = run.store(Section.MOVES, "Moving: " + move.title(), source.times(move.size()), 0)
                .styled(RunModel.PEOPLE)
                .ref();
        accounts.add(
                Kind.EVENTS,
                move.values(),
                value -> value.variesWith(Fx.STAY) ? source.times(move.size(), value) : taking.times(value));
        if (!move.isStay()) {
            accounts.add(Kind.EVENTS, model.entryValues(move.to()), taking::times);
        }
        return taking;
    }

    private void count(int state, Pool starting) {
        CellBlock grid = grids.get(state);
        Fx members = model.trace().get(state).ref();
        Pool ending = grid == null ? Pool.of(members) : new Pool(List.of(grid.ref()), lastAtEnd(state), ZERO, ZERO);
        Pool allStarting = Pool.of(
                grid == null ? starting.fresh() : members.before(Fx.CYCLE).plus(starting.joined()));
        List<Fx> values = model.stateValues(state);
        accounts.add(Kind.START_MEMBERS, values, x -> (x.variesWith(Fx.STAY) ? starting : allStarting).times(x));
        accounts.add(Kind.END_MEMBERS, values, x -> (x.variesWith(Fx.STAY) ? ending : Pool.of(members)).times(x));
    }

    private Pool atStart(int state, Fx joining) {
        CellBlock grid = grids.get(state);
        return grid == null
                ? Pool.of(model.trace().get(state).ref().before(Fx.CYCLE).plus(joining))
                : new Pool(List.of(grid.ref().before(Fx.CYCLE)), Index.CYCLE.atMost(stays(state)), joining, ZERO);
    }

    private void finish(int state, Pool pool) {
        CellBlock grid = grids.get(state);
        Fx first = initial.get(state);
        Fx later = grid == null
                ? pool.fresh()
                : StrategyCells.acrossStays(grid.ref(), lastAtEnd(state)).in("SUM");
        model.trace().get(state).fill(first, later);
        if (grid != null) {
            int limit = stays(state);
            Fx stayers = pool.aged().stream().reduce(ONE, Fx::times);
            Fx older = stayers.before(Fx.STAY);
            grid.fill((cycle, stay) -> {
                if (stay == 0 || stay > cycle + 1) {
                    return null;
                }
                if (stay == 1) {
                    return cycle == 0 ? first : pool.fresh();
                }
                return older.plus(stay == 2 ? pool.joined() : ZERO)
                        .plus(stay == limit && stay <= cycle ? stayers : ZERO);
            });
        }
    }

    private boolean timeMatters(int state) {
        Stream<Fx> ofMoves = transitions.moves().stream()
                .filter(move -> move.from() == state)
                .flatMap(move -> Edits.added(move.values(), move.size()).stream());
        return Stream.concat(model.stateValues(state).stream(), ofMoves).anyMatch(value -> value.variesWith(Fx.STAY));
    }

    private Index lastAtEnd(int state) {
        return Index.CYCLE.plus(1).atMost(stays(state));
    }

    private int stays(int state) {
        return run.workings().stays(states.get(state));
    }
}
