package org.sojourn.export.workbook.cell;

/**
 * A row or column of a {@link CellBlock}: fixed, or following the cycle or the time in state of the cell that asks.
 *
 * @param follows {@link Fx#CYCLE}, {@link Fx#STAY}, or 0
 */
public record Index(int follows, int stride, int offset, int most) {
    public static final Index CYCLE = new Index(Fx.CYCLE, 1, 0, Integer.MAX_VALUE);
    public static final Index STAY = new Index(Fx.STAY, 1, 0, Integer.MAX_VALUE);

    public static Index of(int fixed) {
        return new Index(0, 0, fixed, Integer.MAX_VALUE);
    }

    public Index plus(int more) {
        return new Index(follows, stride, offset + more, most);
    }

    public Index atMost(int limit) {
        return new Index(follows, stride, offset, limit);
    }

    int at(int cycle, int stay) {
        return Math.min(most, offset + stride * (follows == Fx.CYCLE ? cycle : stay));
    }
}
