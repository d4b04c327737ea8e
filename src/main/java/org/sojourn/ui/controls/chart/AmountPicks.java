package org.sojourn.ui.controls.chart;

import java.util.List;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Breakdown.Basis;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.ReportingBasis;

/** Which outcome to show, whether discounted, and for how many people. A choice that makes no difference is not offered. */
public record AmountPicks(Pick outcome, Pick discounting, Pick people) {
    public AmountPicks(Runnable chosen) {
        this(new Pick(chosen), new Pick(chosen), new Pick(chosen));
    }

    public void offerFor(BaseCase base) {
        outcome.offer(
                Measure.choices(base.project()).stream().map(Measure::title).toList(), 0);
        discounting.offer(
                base.project().type().hasStates() ? List.of("Discounted", "Undiscounted") : List.of("Discounted"), 0);
        people.offer(
                ReportingBasis.isOnePerson(base)
                        ? List.of("One person")
                        : List.of("One person", "All " + Display.number(base.people()) + " people"),
                0);
    }

    public Measure measure(BaseCase base) {
        return Measure.choices(base.project()).get(outcome.index());
    }

    public ReportingBasis reckoning() {
        return new ReportingBasis(
                discounting.index() == 0 ? Basis.DISCOUNTED : Basis.UNDISCOUNTED, people.index() == 0);
    }
}
