package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Evaluator;
import org.sojourn.export.workbook.cell.Fault;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Index;
import org.sojourn.export.workbook.model.Transitions.Move;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/**
 * exp(Q × cycle length) by scaling and squaring. It works on exp(M) - I, which keeps its digits when M is small. Where
 * rates change with time, each matrix is a stack with one for each cycle. Every cell is a row times a column, so none
 * is an array formula.
 */
final class Rates {
    /** Up to this outflow in a scaled step, the series is exact to 14 digits. */
    private static final double SMALL = 1.0 / 8;

    private static final int TERMS = 9;

    /** How many times the rates may grow before the workbook refuses them. */
    private static final int HEADROOM = 16;

    /** A cell of a matrix whose first row in the stack is {@code top}. */
    @FunctionalInterface
    private interface Entry {
        Fx at(int top, int from, int to);
    }

    private final RunModel model;
    private final StrategyCells run;
    private final List<Fx> people;
    private final int states;
    private final int stack;
    private final Fx step;
    private final CellBlock series;
    private final List<CellBlock> changes = new ArrayList<>();
    private final CellBlock probabilities;
    private @Nullable CellBlock years;

    Rates(RunModel model, List<Move> all, List<Fx> people) {
        this.model = model;
        this.people = people;
        run = model.run();
        states = people.size();
        List<Move> moves = all.stream().filter(move -> !move.isStay()).toList();
        stack = moves.stream().anyMatch(move -> move.size().variesWith(Fx.CYCLE))
                ? run.workings().cycles()
                : 1;
        Fx length = model.cells().cycleLength();
        List<Fx> rates = moves.stream().map(Move::size).toList();
        Fx total = run.keep(Section.WORKINGS, "All rates together", run.sum("All rates", rates));
        int squarings = squarings(total.times(length));
        step = length.over(Fx.of(Math.scalb(1.0, squarings)));
        model.forbid(
                "The rates",
                "must stay small enough for this workbook's matrices. For larger ones, export the model again",
                total.times(step).is(">", SMALL));
        CellBlock scaled = matrix("M = Q × cycle length / 2^" + squarings, (top, from, to) -> {
            Fx rate = moves.stream()
                    .filter(move -> move.from() == from && (from == to || move.to() == to))
                    .map(move -> move.size().inCycle(top / states + 1))
                    .reduce(ZERO, Fx::plus)
                    .times(step);
            return from == to ? rate.negated() : rate;
        });
        series = series(scaled);
        changes.add(matrix("exp(M) - I", (top, from, to) -> product(scaled, series, top, from, to)));
        for (int i = 1; i <= squarings; i++) {
            changes.add(doubled("exp(2^" + i + " M) - I", changes.get(i - 1), changes.get(i - 1)));
        }
        CellBlock whole = changes.get(squarings);
        probabilities = matrix("Probabilities over one cycle", (top, from, to) -> identity(from, to)
                .plus(whole.at(top + from, to)));
        model.matrices().add(0, model.matrices().remove(model.matrices().size() - 1));
    }

    Fx endingIn(int state) {
        return through(probabilities, state);
    }

    /** The exact person-years spent there in the cycle. */
    Fx yearsIn(int state) {
        if (years == null) {
            CellBlock sum = matrix("Years spent in one scaled step", (top, from, to) -> series.at(top + from, to)
                    .times(step));
            for (int i = 1; i < changes.size(); i++) {
                sum = doubled("Years spent in 2^" + i + " steps", changes.get(i - 1), sum);
            }
            years = sum;
        }
        return run.keep(
                Section.MOVES, "Person-years in " + model.trace().get(state).title(), through(years, state));
    }

    private int squarings(Fx outflow) {
        double largest = 0;
        for (int cycle = 1; cycle <= stack; cycle++) {
            try {
                largest = Math.max(largest, Evaluator.number(outflow.inCycle(cycle)));
            } catch (Fault pastTheHorizon) {
                break;
            }
        }
        return Math.max(4, Math.getExponent(largest * HEADROOM / SMALL) + 1);
    }

    /** I + M / 2! + M² / 3! + …, by Horner's rule. */
    private CellBlock series(CellBlock scaled) {
        CellBlock sum = matrix("Series, from term " + TERMS, (top, from, to) -> identity(from, to)
                .plus(scaled.at(top + from, to).over(Fx.of(TERMS))));
        for (int term = TERMS - 1; term >= 2; term--) {
            CellBlock inner = sum;
            Fx divisor = Fx.of(term);
            sum = matrix("Series, from term " + term, (top, from, to) -> identity(from, to)
                    .plus(product(scaled, inner, top, from, to).over(divisor)));
        }
        return sum;
    }

    private CellBlock doubled(String title, CellBlock change, CellBlock half) {
        return matrix(
                title,
                (top, from, to) -> Fx.of(2).times(half.at(top + from, to)).plus(product(change, half, top, from, to)));
    }

    private Fx through(CellBlock matrix, int to) {
        Index top = stack == 1 ? Index.of(0) : new Index(Fx.CYCLE, states, -states, Integer.MAX_VALUE);
        IntFunction<Fx> term = from -> people.get(from).times(new Fx.Ref(matrix, top.plus(from), Index.of(to)));
        return run.sum(matrix.title(), Fx.each(states, term));
    }

    private Fx product(CellBlock left, CellBlock right, int top, int from, int to) {
        Fx row = left.area(top + from, 0, top + from, states - 1);
        return Fx.call("MMULT", row, right.area(top, to, top + states - 1, to)).in("SUMPRODUCT");
    }

    private CellBlock matrix(String title, Entry entry) {
        CellBlock block =
                run.workings().add(new CellBlock(title, CellBlock.Shape.WHOLE, stack * states, states, run.own()));
        model.matrices().add(block);
        return block.fill((row, column) -> entry.at(row - row % states, row % states, column));
    }

    private static Fx identity(int from, int to) {
        return from == to ? ONE : ZERO;
    }
}
