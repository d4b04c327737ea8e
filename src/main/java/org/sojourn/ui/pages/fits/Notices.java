package org.sojourn.ui.pages.fits;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.fitting.EventCoding;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Above the charts: what is wrong with the fit in view, and the question of what an event column's codes mean. */
final class Notices extends VBox {
    private static final int MOST_PROBLEMS = 3;

    private final FitsViewModel model;
    private final VBox problems = new VBox(4);
    private final FlowPane question = new FlowPane(14, 8);
    private Optional<Column> askedAbout = Optional.empty();
    private boolean asks;

    Notices(Workspace workspace, FitsViewModel model) {
        super(8);
        this.model = model;
        Ui.styled(this, "fit-notices").getChildren().addAll(problems, question);
        question.setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        model.follow(() -> refresh(workspace));
    }

    private void refresh(Workspace workspace) {
        FitForm form = FitForm.of(model.fit());
        Optional<Column> events =
                model.table().filter(any -> form.kind().isCurve()).flatMap(table -> table.column(form.second()));
        if (!events.equals(askedAbout)) {
            askedAbout = events;
            asks = false;
            events.ifPresent(column -> workspace.tasks().run(() -> unclearCodes(column), codes -> {
                if (events.equals(askedAbout) && !codes.isEmpty()) {
                    ask(column.name(), codes);
                    refresh(workspace);
                }
            }));
        }
        // Where nothing came out at all, the content says why.
        boolean anyCurve = model.study().flatMap(FitStudy::best).isPresent();
        List<Problem> found = model.made()
                .filter(made -> anyCurve || !made.failed())
                .map(Checked::problems)
                .orElse(List.of());
        problems.getChildren()
                .setAll(found.stream().limit(MOST_PROBLEMS).map(Notices::line).toList());
        Ui.setShown(problems, !found.isEmpty());
        Ui.setShown(question, asks);
        Ui.setShown(this, asks || !found.isEmpty());
    }

    static Label line(Problem problem) {
        Label line = Ui.problem(problem.message(), problem.isError());
        line.setGraphic(new FontIcon(problem.isError() ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE));
        return line;
    }

    private static List<String> unclearCodes(Column column) {
        return EventCoding.isKnown(column) && !EventCoding.mayBeReversed(column.name())
                ? List.of()
                : EventCoding.codes(column);
    }

    private void ask(String column, List<String> codes) {
        List<CheckBox> boxes = codes.stream().map(CheckBox::new).toList();
        Supplier<Set<String>> ticked = () -> boxes.stream()
                .filter(CheckBox::isSelected)
                .map(CheckBox::getText)
                .collect(Collectors.toSet());
        Button recode = Ui.primaryButton("Use as the event", () -> model.recodeEvents(ticked.get()));
        recode.setTooltip(Ui.tooltip("Adds a column of 1 and 0 to the table. The other values count as censored."));
        recode.setDisable(true);
        for (CheckBox box : boxes) {
            box.setMnemonicParsing(false);
            box.setAccessibleText(box.getText() + " is the event");
            box.setOnAction(event -> recode.setDisable(ticked.get().isEmpty()));
        }
        question.getChildren().setAll(new Label("Which values of " + column + " mean that the event happened?"));
        question.getChildren().addAll(boxes);
        question.getChildren().add(recode);
        asks = true;
    }
}
