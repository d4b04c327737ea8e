package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import org.sojourn.core.model.State;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.model.Accounts.Kind;
import org.sojourn.export.workbook.translate.SheetCurve;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/** Fills a partitioned survival model's trace from its curves, each capped at the one after it. */
final class Partition {
    private final RunModel model;
    private final StrategyCells run;
    private final Accounts accounts;

    Partition(RunModel model) {
        this.model = model;
        run = model.run();
        accounts = model.accounts();
    }

    void fill() {
        List<CellBlock> trace = model.trace();
        int last = trace.size() - 1;
        List<Fx> survival = Fx.each(last, this::survival);
        Fx ceiling = ONE;
        for (int state = last; state >= 0; state--) {
            Fx floor = state == 0 ? ZERO : survival.get(state - 1);
            if (state > 0 && state < last) {
                String title = "Curve of " + trace.get(state - 1).title() + ", capped";
                floor = run.keep(Section.INPUTS, title, Fx.min(floor, ceiling));
            }
            trace.get(state).fill(state == 0 ? ONE : ZERO, ceiling.minus(floor));
            ceiling = floor;
        }
        for (int state = 0; state <= last; state++) {
            Fx members = trace.get(state).ref();
            accounts.add(Kind.START_MEMBERS, model.stateValues(state), members.before(Fx.CYCLE)::times);
            accounts.add(Kind.END_MEMBERS, model.stateValues(state), members::times);
        }
        Fx past = trace.get(last).ref();
        accounts.add(Kind.EVENTS, model.entryValues(last), past.minus(past.before(Fx.CYCLE))::times);
    }

    private Fx survival(int index) {
        State state = model.project().states().get(index);
        String title = "Curve of " + state.title();
        Fx length = model.cells().cycleLength();
        Fx end = run.keep(Section.TIME, "Years at its end", run.modelTime().times(length));
        Fx start = run.modelTime().minus(ONE).times(length);
        CellBlock column = run.column(Section.INPUTS, title).styled(RunModel.PEOPLE);
        Fx before = column.ref().before(Fx.CYCLE);
        Fx later = model.cells().with(title, state.curve(), model.place(index).at("curve"), value -> {
            SheetCurve curve = value.curve();
            return curve.chained() || (curve.varies() & Fx.CYCLE) != 0
                    ? before.times(curve.inCycle().apply(start, end).expOfMinus())
                    : curve.hazard().apply(end).expOfMinus();
        });
        return column.fill(ONE, later).ref();
    }
}
