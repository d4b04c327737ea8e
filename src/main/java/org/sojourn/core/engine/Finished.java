package org.sojourn.core.engine;

import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Tally;

/**
 * The results of a range of population rows, by row and then by parameter set. Each set's rows are added up in their
 * order, however the lanes were batched, so its totals do not depend on which sets ran with it.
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
