package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.Variable;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Index;

/** The cells of one strategy for one population row. It puts each formula where what it varies with says it belongs. */
public final class StrategyCells {
    /** Larger formulas are split, to stay readable and far within Excel's limits. */
    static final int LARGEST = 60;

    /** The parts of a trace sheet, from the left. */
    public enum Section {
        TIME("Time"),
        TRACE("People"),
        TOTALS("Outcomes"),
        PARAMETERS("Parameters"),
        INPUTS("Inputs"),
        MOVES("Moves"),
        COUNTING("Counting and discounting"),
        WORKINGS("Workings");

        public final String heading;

        Section(String heading) {
            this.heading = heading;
        }
    }

    private record Stored(String title, Fx formula) {}

    private final Workings workings;
    private final int strategy;
    private final int row;
    private final Map<Section, List<CellBlock>> columns = new EnumMap<>(Section.class);
    private final List<CellBlock> byStay = new ArrayList<>();
    private final Map<Stored, CellBlock> stored = new HashMap<>();
    private final CellBlock cycle;
    private @Nullable CellBlock stay;

    /** The row is the population table's, or -1. */
    public StrategyCells(Workings workings, int strategy, int row) {
        this.workings = workings;
        this.strategy = strategy;
        this.row = row;
        cycle = workings.cycles() == 0
                ? CellBlock.cell("Cycle", ONE, 0)
                : column(Section.TIME, "Cycle")
                        .fill((k, unused) -> Fx.of(k))
                        .named(workings.variable(Variable.MODEL_TIME.key()));
    }

    public Workings workings() {
        return workings;
    }

    public int strategy() {
        return strategy;
    }

    public int row() {
        return row;
    }

    public String title() {
        return workings.project().strategyTitle(strategy) + (row < 0 ? "" : ", row " + (row + 1));
    }

    /** The flags of a block that is this run's alone. */
    public int own() {
        return Fx.STRATEGY | (row < 0 ? 0 : Fx.POPULATION);
    }

    public Fx modelTime() {
        return workings.cycles() == 0 ? ONE : cycle.ref();
    }

    public Fx stateTime() {
        if (workings.cycles() == 0) {
            return ONE;
        }
        if (stay == null) {
            stay = line("Cycles in the state", Fx::of)
                    .named(workings.variable(Variable.STATE_TIME.key()))
                    .styled(Style.HEADER);
        }
        return stay.ref();
    }

    /** An empty column, with a row for time 0 and one for each cycle. */
    public CellBlock column(Section section, String title) {
        CellBlock block = workings.add(new CellBlock(title, CellBlock.Shape.BY_CYCLE, workings.cycles() + 1, 1, own()));
        columns(section).add(block);
        return block;
    }

    /** An empty block with a row for each cycle and a column for each time in state, both from 0. */
    public CellBlock grid(String title, int stays) {
        CellBlock block =
                workings.add(new CellBlock(title, CellBlock.Shape.WHOLE, workings.cycles() + 1, stays + 1, own()));
        byStay.add(block);
        return block;
    }

    /** Whether this is model_time or state_time itself. */
    boolean isClock(Fx formula) {
        return formula.equals(modelTime()) || (stay != null && formula.equals(stay.ref()));
    }

    /** Gives a formula cells of its own, once. {@code varies} adds to what the formula's references say. */
    public CellBlock store(Section section, String title, Fx formula, int varies) {
        CellBlock block = cellsFor(section, title, formula, varies);
        if (section == Section.PARAMETERS) {
            workings.noteParameter(block, formula);
        }
        return block;
    }

    private CellBlock cellsFor(Section section, String title, Fx formula, int varies) {
        int all = varies | formula.varies();
        if ((all & Fx.TIME) == 0) {
            boolean byRow = (all & Fx.POPULATION) != 0;
            Workings.Fixed key = new Workings.Fixed(title, formula, all == 0 ? -1 : strategy, byRow ? row : -1);
            return workings.fixed().computeIfAbsent(key, unused -> workings.add(CellBlock.cell(title, formula, all)));
        }
        return stored.computeIfAbsent(new Stored(title, formula), unused -> {
            if (!formula.variesWith(Fx.STAY)) {
                return column(section, title).fill(null, formula);
            }
            return formula.variesWith(Fx.CYCLE)
                    ? grid(title, workings.longestStay()).fill((k, s) -> k == 0 || s == 0 || s > k + 1 ? null : formula)
                    : line(title, s -> formula);
        });
    }

    /** A reference to the formula's value, unless it is as short as one. */
    public Fx keep(Section section, String title, Fx formula) {
        return formula instanceof Fx.Call ? store(section, title, formula, 0).ref() : formula;
    }

    /** However many terms there are. */
    public Fx sum(String title, List<Fx> terms) {
        Fx sum = ZERO;
        for (Fx term : terms) {
            sum = (sum.size() > LARGEST ? keep(Section.WORKINGS, title + ", part", sum) : sum).plus(term);
        }
        return sum;
    }

    /** Over time 0 and the cycles up to the horizon. Later rows count for nothing, even if they hold errors. */
    public Fx total(CellBlock column, Fx cycles) {
        return Fx.call("SUMIF", cycle.whole(), Fx.call("&", Fx.of("<="), cycles), column.whole());
    }

    /** A stored value that follows the time in state, from 1 up to the last that anyone can have. */
    public static Fx acrossStays(Fx stored, Index last) {
        Fx.Ref ref = (Fx.Ref) stored;
        return new Fx.Area(new Fx.Ref(ref.block(), ref.row(), Index.of(1)), new Fx.Ref(ref.block(), ref.row(), last));
    }

    public List<CellBlock> columns(Section section) {
        return columns.computeIfAbsent(section, unused -> new ArrayList<>());
    }

    public List<CellBlock> byStay() {
        return byStay;
    }

    private CellBlock line(String title, IntFunction<Fx> formula) {
        CellBlock block = workings.add(
                        new CellBlock(title, CellBlock.Shape.BY_STAY, 1, workings.longestStay() + 1, own()))
                .fill((none, s) -> s == 0 ? null : formula.apply(s));
        byStay.add(block);
        return block;
    }
}
