package org.sojourn.ui.pages.probabilistic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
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
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Which parameters the shared run's uncertainty comes from, for one strategy against the comparator. */
final class DriversTab {
    private static final int TABLE_ROWS = 60;

    private final Workspace workspace;
    private final ObservableValue<@Nullable PsaResults> results;
    private final HBox controls;
    private final Pick strategy = new Pick(this::refresh);
    private final Pick measure = new Pick(this::refresh, "Net benefit", "Cost", "Effect");
    private final ObjectProperty<@Nullable Question> question = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Answer> answer = new SimpleObjectProperty<>();

    private record Question(Psa psa, int strategy, int versus, double wtp, Measure measure) {}

    private record Answer(Question question, Figure figure, ResultTable table, String note) {}

    /** The controls are the row that sets the willingness to pay and the comparator. */
    DriversTab(Workspace workspace, ObservableValue<@Nullable PsaResults> results, HBox controls) {
        this.workspace = workspace;
        this.results = results;
        this.controls = controls;
        results.subscribe(now -> refresh());
    }

    Node[] content() {
        ResultViews<Answer> views = new ResultViews<>(workspace, answer);
        new ResultViews<>(workspace, question).follow(controls, DriversTab::answer, answer::set);
        HBox choices = new HBox(8, PickButton.named("Variance of", measure), PickButton.named("Strategy", strategy));
        Node chart = views.chart(Answer::figure);
        Node table = views.table(Answer::table).fitRows(TABLE_ROWS);
        // On many draws the regressions take seconds.
        Label working = Ui.caption("Working out the drivers…");
        working.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> Optional.ofNullable(answer.get())
                                .filter(shown -> shown.question().equals(question.get()))
                                .isEmpty(),
                        question,
                        answer));
        Stream.of(chart, table).forEach(view -> view.opacityProperty()
                .bind(working.visibleProperty().map(behind -> behind ? 0.5 : 1)));
        choices.setAlignment(Pos.CENTER_LEFT);
        choices.getChildren().add(working);
        return new Node[] {controls, choices, chart, views.words(Ui.hint(""), Answer::note), table};
    }

    private void refresh() {
        PsaResults now = results.getValue();
        if (now != null) {
            List<Integer> others =
                    now.contrasts().stream().map(Contrast::strategy).toList();
            strategy.offer(
                    others.stream().map(now::title).toList(),
                    Math.max(0, others.indexOf(now.point().best())));
            Measure chosen =
                    List.of(Measure.NET_BENEFIT, Measure.COST, Measure.EFFECT).get(measure.index());
            question.set(new Question(now.psa(), others.get(strategy.index()), now.versus(), now.wtp(), chosen));
        }
    }

    private static Answer answer(Question asked) {
        Checked<DriverFigures> found = Drivers.run(
                        asked.psa(), asked.strategy(), asked.versus(), asked.wtp(), Work.onAllCores(Progress.NONE))
                .map(DriverFigures::new);
        return found.value()
                .map(figures -> new Answer(asked, figures.figure(asked.measure()), figures.table(), figures.note()))
                .orElseGet(() -> new Answer(
                        asked,
                        Figure.missing(
                                "Drivers",
                                "The drivers cannot be found",
                                found.problems().get(0).message()),
                        ResultTable.EMPTY,
                        ""));
    }
}
