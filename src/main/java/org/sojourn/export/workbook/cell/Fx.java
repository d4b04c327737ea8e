package org.sojourn.export.workbook.cell;

import static org.sojourn.export.workbook.cell.Literals.FALSE;
import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * An Excel formula. Its references are relative to a cycle and a time in state, so one tree fills a whole column or
 * grid. Adding 0 and multiplying by 0 or 1 leave no trace.
 */
public sealed interface Fx {
    int STRATEGY = 1;
    int POPULATION = 2;
    int CYCLE = 4;
    int STAY = 8;
    int TIME = CYCLE | STAY;

    /** A {@link Double}, {@link String} or {@link Boolean}. */
    record Literal(Object value) implements Fx {}

    /** {@code NA()}, with what an export that runs into it should say. */
    record Unavailable(String reason) implements Fx {}

    /** One cell. */
    record Ref(CellBlock block, Index row, Index column) implements Fx {}

    /** The cells between two corners in one block. */
    record Area(Ref first, Ref last) implements Fx {}

    /** A function or an operator. Made by {@link #call}, which sums up the arguments in the last two fields. */
    record Call(String name, List<Fx> arguments, int varies, int size) implements Fx {}

    static Fx of(double number) {
        return new Literal(number + 0.0);
    }

    static Fx of(String text) {
        return new Literal(text);
    }

    static Fx call(String name, Fx... arguments) {
        return call(name, List.of(arguments));
    }

    static Fx call(String name, List<Fx> arguments) {
        return new Call(
                name,
                List.copyOf(arguments),
                arguments.stream().mapToInt(Fx::varies).reduce(0, (a, b) -> a | b),
                1 + arguments.stream().mapToInt(Fx::size).sum());
    }

    static Fx min(Fx... arguments) {
        return call("MIN", arguments);
    }

    static Fx max(Fx... arguments) {
        return call("MAX", arguments);
    }

    /** A formula for each position from 0. */
    static List<Fx> each(int count, IntFunction<Fx> formula) {
        return IntStream.range(0, count).mapToObj(formula).toList();
    }

    static Fx sum(int count, IntFunction<Fx> term) {
        return each(count, term).stream().reduce(ZERO, Fx::plus);
    }

    static Fx when(Fx test, Fx yes, Fx no) {
        if (test instanceof Literal known) {
            return known.value().equals(true) ? yes : no;
        }
        return yes.equals(no) ? yes : call("IF", test, yes, no);
    }

    static Fx any(List<Fx> tests) {
        List<Fx> open = tests.stream().filter(test -> !test.equals(FALSE)).toList();
        return open.isEmpty() ? FALSE : open.size() == 1 ? open.get(0) : call("OR", open);
    }

    /** What it changes with, as a sum of this interface's flags. */
    default int varies() {
        if (this instanceof Ref ref) {
            return ref.block().varies() | ref.row().follows() | ref.column().follows();
        }
        // An area is taken whole, so it follows the cycle at the most.
        return this instanceof Area area ? area.first().varies() | area.last().varies() : 0;
    }

    default boolean variesWith(int flags) {
        return (varies() & flags) != 0;
    }

    /** The number of its parts. */
    default int size() {
        return 1;
    }

    /** Whether it refers to no cell. */
    default boolean isConstant() {
        return this instanceof Call call ? call.arguments().stream().allMatch(Fx::isConstant) : this instanceof Literal;
    }

    default Fx plus(Fx other) {
        return equals(ZERO) ? other : other.equals(ZERO) ? this : call("+", this, other);
    }

    default Fx minus(Fx other) {
        return other.equals(ZERO) ? this : call("-", this, other);
    }

    default Fx times(Fx other) {
        if (equals(ZERO) || other.equals(ZERO)) {
            return ZERO;
        }
        return equals(ONE) ? other : other.equals(ONE) ? this : call("*", this, other);
    }

    default Fx over(Fx other) {
        return other.equals(ONE) ? this : call("/", this, other);
    }

    default Fx power(Fx other) {
        return other.equals(ONE) ? this : call("^", this, other);
    }

    default Fx negated() {
        return this instanceof Literal literal && literal.value() instanceof Double number
                ? of(-number)
                : call("-", this);
    }

    /** A function of this alone. */
    default Fx in(String function) {
        return call(function, this);
    }

    /** Such as the survival that goes with a cumulative hazard. */
    default Fx expOfMinus() {
        return negated().in("EXP");
    }

    /** Rounded up, where a little above a whole number is taken as that number. */
    default Fx wholeCycles() {
        return of(1e-9).minus(this).in("INT").negated();
    }

    default Fx is(String comparison, Fx other) {
        Fx test = call(comparison, this, other);
        return this instanceof Literal && other instanceof Literal ? new Literal(Evaluator.fixed(test)) : test;
    }

    default Fx is(String comparison, double number) {
        return is(comparison, of(number));
    }

    /** 1 where this test holds, else 0. */
    default Fx counted() {
        return when(this, ONE, ZERO);
    }

    /** This, or an error where any of the tests holds. */
    default Fx unless(String reason, Fx... tests) {
        return when(any(List.of(tests)), new Unavailable(reason), this);
    }

    default Fx inCycle(int cycle) {
        return reindexed(index -> index.follows() == CYCLE ? Index.of(index.at(cycle, 0)) : index);
    }

    default Fx atStay(int stay) {
        return reindexed(index -> index.follows() == STAY ? Index.of(index.at(0, stay)) : index);
    }

    /** As it was a cycle earlier, for {@link #CYCLE}; or for those a cycle less long in the state, for {@link #STAY}. */
    default Fx before(int clock) {
        return reindexed(index -> index.follows() == clock ? index.plus(-index.stride()) : index);
    }

    private Fx reindexed(UnaryOperator<Index> change) {
        if (this instanceof Ref ref) {
            return new Ref(ref.block(), change.apply(ref.row()), change.apply(ref.column()));
        }
        if (this instanceof Area area) {
            return new Area((Ref) ((Fx) area.first()).reindexed(change), (Ref) ((Fx) area.last()).reindexed(change));
        }
        if (this instanceof Call call && variesWith(TIME)) {
            List<Fx> parts = call.arguments();
            return call(call.name(), each(parts.size(), i -> parts.get(i).reindexed(change)));
        }
        return this;
    }
}
