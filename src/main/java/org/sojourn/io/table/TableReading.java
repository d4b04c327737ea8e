package org.sojourn.io.table;

import java.util.List;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;

/**
 * The best reading of a file, which a preview can show even while an error stands.
 *
 * @param understood the options that were given or worked out
 */
public record TableReading(DataTable table, TableOptions understood, List<Doubt> doubts) {

    /** The table, unless it could be read in two ways. */
    public Checked<DataTable> checked() {
        Problems problems = new Problems();
        doubts.forEach(doubt -> problems.add(doubt.problem()));
        return problems.around(table);
    }
}
