package org.sojourn.presentation.appraisal;

import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ResultTable;

/** The checks as a table. */
public final class CheckTable {
    private CheckTable() {}

    public static ResultTable of(Audit audit) {
        ResultTable.Builder table =
                ResultTable.titled("Checks").text("Check").text("Result").text("Detail");
        audit.verdicts().forEach((check, verdict) -> {
            Cell result = Cell.of(verdict.status().title());
            table.row(
                    Cell.of(check.title()),
                    verdict.status() == Verdict.Status.FAILED ? result.bold() : result,
                    Cell.of(verdict.detail()));
        });
        return table.build();
    }
}
