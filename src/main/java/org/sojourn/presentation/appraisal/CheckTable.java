package org.sojourn.presentation.appraisal;

import java.util.List;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Check;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.writer.ResultWriter;

/** The checks as a table. */
public final class CheckTable {
    private CheckTable() {}

    public static void write(Audit audit, ResultWriter out) {
        List<String> failed = audit.verdicts().keySet().stream()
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
        return new Tabulation<>("Checks", List.copyOf(audit.verdicts().keySet()))
                .text("Check", Check::title)
                .label("Result", check -> result(audit.of(check).status()))
                .text("Detail", check -> audit.of(check).detail())
                .build();
    }

    private static Cell result(Verdict.Status status) {
        return status == Verdict.Status.FAILED ? Cell.of(status.title()).bold() : Cell.of(status.title());
    }
}
