package org.sojourn.ui.pages.probabilistic;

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
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.pages.probabilistic.DriversViewModel.Answer;
import org.sojourn.ui.workspace.Workspace;

/** The chart and table of what drives the uncertainty. */
final class DriversTab {
    private static final int TABLE_ROWS = 60;

    private final Workspace workspace;
    private final DriversViewModel model;
    private final HBox controls;

    private final ObjectProperty<@Nullable Answer> answer = new SimpleObjectProperty<>();

    /** The controls are the row that sets the willingness to pay and the comparator. */
    DriversTab(Workspace workspace, ObservableValue<@Nullable PsaResults> results, HBox controls) {
        this.workspace = workspace;
        model = new DriversViewModel(results);
        this.controls = controls;
    }

    Node[] content() {
        ResultViews<Answer> views = new ResultViews<>(workspace, answer);
        new ResultViews<>(workspace, model.question).follow(controls, DriversViewModel::answer, answer::set);
        HBox choices = new HBox(
                8, PickButton.named("Variance of", model.measure), PickButton.named("Strategy", model.strategy));
        Node chart = views.chart(Answer::figure);
        Node table = views.table(Answer::table).fitRows(TABLE_ROWS);

        Label working = Ui.caption("Working out the drivers…");
        working.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> Optional.ofNullable(answer.get())
                                .filter(shown -> shown.question().equals(model.question.get()))
                                .isEmpty(),
                        model.question,
                        answer));
        Stream.of(chart, table).forEach(view -> view.opacityProperty()
                .bind(working.visibleProperty().map(behind -> behind ? 0.5 : 1)));
        choices.setAlignment(Pos.CENTER_LEFT);
        choices.getChildren().add(working);
        return new Node[] {controls, choices, chart, views.words(Ui.hint(""), Answer::note), table};
    }
}
