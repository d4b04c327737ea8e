package org.sojourn.ui.pages.probabilistic;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.information.Drivers;
import org.sojourn.core.analysis.information.Drivers.Measure;
import org.sojourn.core.analysis.psa.Contrast;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.appraisal.DriverFigures;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.ui.controls.chart.Pick;

/** Which parameters the shared run's uncertainty comes from, for one strategy against the comparator. */
final class DriversViewModel {
    record Question(Psa psa, int strategy, int versus, double wtp, Measure measure) {}

    record Answer(Question question, Figure figure, ResultTable table, String note) {}

    private static final List<String> MEASURES = List.of("Net benefit", "Cost", "Effect");

    final Pick strategy = new Pick(this::refresh);
    final Pick measure = new Pick(this::refresh, MEASURES.toArray(String[]::new));
    final ObjectProperty<@Nullable Question> question = new SimpleObjectProperty<>();
    private final ObservableValue<@Nullable PsaResults> results;

    DriversViewModel(ObservableValue<@Nullable PsaResults> results) {
        this.results = results;
        results.subscribe(now -> refresh());
    }

    private void refresh() {
        PsaResults now = results.getValue();
        if (now != null) {
            List<Integer> others =
                    now.contrasts().stream().map(Contrast::strategy).toList();
            strategy.offer(
                    others.stream().map(now::title).toList(),
                    Math.max(0, others.indexOf(now.point().best())));
            boolean hasEffect = now.display().hasEffect();
            measure.offer(hasEffect ? MEASURES : List.of("Cost"), 0);
            Measure chosen = hasEffect
                    ? List.of(Measure.NET_BENEFIT, Measure.COST, Measure.EFFECT).get(measure.index())
                    : Measure.COST;
            question.set(new Question(now.psa(), others.get(strategy.index()), now.versus(), now.wtp(), chosen));
        }
    }

    /** On many draws the regressions take seconds, so this is for the background. */
    static Answer answer(Question asked) {
        Checked<DriverFigures> found = Drivers.run(
                        asked.psa(), asked.strategy(), asked.versus(), asked.wtp(), Work.onAllCores(Progress.NONE))
                .map(DriverFigures::new);
        if (found.failed()) {
            Figure missing = Figure.missing(
                    "Drivers",
                    "The drivers cannot be found",
                    found.problems().get(0).message());
            return new Answer(asked, missing, ResultTable.EMPTY, "");
        }
        DriverFigures figures = found.orElseThrow();
        return new Answer(asked, figures.figure(asked.measure()), figures.table(), figures.note());
    }
}
