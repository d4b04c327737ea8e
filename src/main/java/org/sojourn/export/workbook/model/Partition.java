package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.model.State;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.translate.SheetCurve;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/** Fills a partitioned survival model's trace from its curves, each capped at the one after it. */
final class Partition {
    private final RunModel model;
    private final StrategyCells run;

    Partition(RunModel model) {
        this.model = model;
        run = model.run();
    }

    void fill() {
        List<CellBlock> trace = model.trace();
        int last = trace.size() - 1;
        List<Fx> survival = IntStream.range(0, last).mapToObj(this::survival).toList();
        Fx ceiling = ONE;
        for (int state = last; state >= 0; state--) {
            Fx floor = state == 0 ? ZERO : survival.get(state - 1);
            if (state > 0 && state < last) {
                floor = run.keep(
                        Section.INPUTS,
                        "Curve of " + trace.get(state - 1).title() + ", capped",
                        Fx.call("MIN", floor, ceiling));
            }
            Fx first = state == 0 ? ONE : ZERO;
            Fx later = ceiling.minus(floor);
            trace.get(state).fill((cycle, none) -> cycle == 0 ? first : later);
            ceiling = floor;
        }
        for (int state = 0; state <= last; state++) {
            Fx members = trace.get(state).ref();
            model.accounts()
                    .add(Accounts.Kind.START_MEMBERS, model.stateValues(state), members.before(Fx.CYCLE)::times);
            model.accounts().add(Accounts.Kind.END_MEMBERS, model.stateValues(state), members::times);
        }
        Fx past = trace.get(last).ref();
        model.accounts().add(Accounts.Kind.EVENTS, model.entryValues(last), past.minus(past.before(Fx.CYCLE))::times);
    }

    private Fx survival(int index) {
        State state = model.project().states().get(index);
        String title = "Curve of " + state.title();
        Fx length = model.cells().cycleLength();
        Fx end = run.keep(Section.TIME, "Years at its end", run.modelTime().times(length));
        Fx start = run.modelTime().minus(ONE).times(length);
        CellBlock column = run.column(Section.INPUTS, title).styled(RunModel.PEOPLE);
        Fx later = model.cells().with(title, state.curve(), model.place(index).at("curve"), value -> {
            SheetCurve curve = value.curve();
            return curve.chained() || (curve.varies() & Fx.CYCLE) != 0
                    ? column.ref()
                            .before(Fx.CYCLE)
                            .times(curve.inCycle().apply(start, end).negated().in("EXP"))
                    : curve.hazard().apply(end).negated().in("EXP");
        });
        return column.fill((cycle, none) -> cycle == 0 ? ONE : later).ref();
    }
}
