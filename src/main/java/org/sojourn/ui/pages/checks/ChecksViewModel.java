package org.sojourn.ui.pages.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Check;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.ChecksSetup.Limit;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.appraisal.CheckTable;
import org.sojourn.ui.controls.chart.Saving;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The checks, and the edits of their limits. */
final class ChecksViewModel {
    private static final List<Verdict.Status> ORDER =
            List.of(Verdict.Status.FAILED, Verdict.Status.PASSED, Verdict.Status.NOT_APPLICABLE);

    final Analysis<Audit> analysis;
    private final Workspace workspace;

    ChecksViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = workspace.analysis(
                "set of checks", (model, work) -> Audit.run(model, Display.of(model.project())::money, work));
    }

    /** Those that failed first. */
    static List<Check> inOrder(Audit audit) {
        return audit.verdicts().keySet().stream()
                .sorted(Comparator.comparingInt(
                        check -> ORDER.indexOf(audit.of(check).status())))
                .toList();
    }

    void saveCsv() {
        analysis.current().map(CheckTable::of).ifPresent(new Saving(workspace)::csv);
    }

    String limit(Limit limit) {
        return Display.number(100 * workspace.project().setups().checks().limit(limit)) + "%";
    }

    void setLimit(Limit limit, double share) {
        edit(setup -> setup.with(limit, share));
    }

    void setEqualScenario(String name) {
        edit(setup -> setup.withEqualScenario(name));
    }

    /** The fields show percentages, so a bare number is one too. */
    static Optional<Double> share(String typed) {
        return Typed.number(typed.replace("%", "").strip() + "%")
                .map(TypedNumber::value)
                .filter(share -> share > 0 && share < 1);
    }

    private void edit(UnaryOperator<ChecksSetup> change) {
        workspace.editSetups("Change the checks", setups -> setups.withChecks(change.apply(setups.checks())));
    }
}
