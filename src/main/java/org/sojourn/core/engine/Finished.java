package org.sojourn.core.engine;

import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Tally;

/**
 * The results of a stretch of population rows, by row and then by set, however its lanes were batched. Each set so
 * meets its rows in their order, and its sums have the same bits in any company.
 */
final class Finished {
    private final int firstRow;
    private final int sets;
    private final Tally all;

    Finished(int strategies, int firstRow, int endRow, int sets) {
        this.firstRow = firstRow;
        this.sets = sets;
        all = new Tally(strategies, (endRow - firstRow) * sets);
    }

    void add(Lanes lanes, Tally tally) {
        int[] positions = new int[lanes.count()];
        for (int lane = 0; lane < positions.length; lane++) {
            positions[lane] = (lanes.row(lane) - firstRow) * sets + lanes.set(lane);
        }
        tally.copyTo(all, positions);
    }

    /** Adds a row's results for each set to the totals' entries from {@code index} on. */
    void addRow(int row, double weight, Totals totals, int index) {
        totals.add(index, all, (row - firstRow) * sets, sets, weight);
    }
}
