package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import org.sojourn.export.workbook.cell.Fx;

/**
 * A transition's cells in one run.
 *
 * @param size its probability or rate
 * @param values by outcome
 */
record Move(int from, int to, int step, String title, Fx size, List<Fx> values) {
    boolean isStay() {
        return from == to;
    }

    boolean hasValues() {
        return values.stream().anyMatch(value -> !value.equals(ZERO));
    }

    Move withSize(Fx size) {
        return new Move(from, to, step, title, size, values);
    }
}
