package org.sojourn.export.workbook.cell;

/** The constants that formulas are built from most. */
public final class Literals {
    public static final Fx ZERO = Fx.of(0);
    public static final Fx ONE = Fx.of(1);
    public static final Fx TRUE = new Fx.Literal(true);
    public static final Fx FALSE = new Fx.Literal(false);

    private Literals() {}
}
