package org.sojourn.presentation.appraisal;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Check;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.writer.ResultWriter;

/** The checks as a table. */
public final class CheckTable {
    private CheckTable() {}

    public static void write(Audit audit, ResultWriter out) {
        List<String> failed = Stream.of(Check.values())
                .filter(check -> audit.of(check).status() == Verdict.Status.FAILED)
                .map(check -> "“" + check.title() + "”")
                .toList();
        out.finding("Automatic checks of the model: " + audit.summary() + "."
                + (failed.isEmpty() ? "" : " It fails " + Phrases.listed(failed) + "."));
        out.table(of(audit));
        out.note(
                "These test the model's arithmetic and settings. They cannot tell whether its structure and inputs are true to life.");
    }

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
