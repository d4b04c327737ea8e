package org.sojourn.ui.pages.summary;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.CloseCall;
import org.sojourn.core.edit.fix.Fix;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.ui.controls.chart.AmountPicks;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.workspace.Workspace;

/** The base case, as the user has chosen to see it. */
final class SummaryViewModel {
    record Shown(Comparison comparison, Totals totals, Measure measure, Optional<CloseCall> closeCall, int versus) {}

    final AmountPicks amounts = new AmountPicks(this::refresh);
    final Pick versus = new Pick(this::refresh);
    private final ReadOnlyObjectWrapper<@Nullable Shown> shown = new ReadOnlyObjectWrapper<>();
    private final Workspace workspace;
    private @Nullable BaseCase base;

    SummaryViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.baseCase().follow((project, result) -> {
            base = result;
            amounts.offerFor(result);
            versus.offer(Pick.titles(project.strategies()), 0);
            refresh();
        });
    }

    ObservableValue<@Nullable Shown> shown() {
        return shown.getReadOnlyProperty();
    }

    void apply(Fix fix) {
        workspace.editLater(fix.title(), fix.change(), () -> {});
    }

    private void refresh() {
        if (base != null) {
            shown.set(new Shown(
                    Comparison.of(base),
                    new Totals(base, amounts.reckoning()),
                    amounts.measure(base),
                    CloseCall.in(base),
                    versus.index()));
        }
    }
}
