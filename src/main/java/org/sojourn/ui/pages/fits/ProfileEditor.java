package org.sojourn.ui.pages.fits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.fitting.Covariate;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Strategy;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The values of the covariates at which the fit is drawn and put into the model, perhaps one for each strategy. */
final class ProfileEditor extends VBox {
    /** What decides which controls there are. While it holds, they stay, and so does the keyboard. */
    private record Shape(List<Covariate> covariates, List<Strategy> strategies, List<Integer> counts) {}

    private final Workspace workspace;
    private final FitsViewModel model;
    private final List<Runnable> refreshers = new ArrayList<>();
    private Shape shape = new Shape(List.of(), List.of(), List.of());

    ProfileEditor(Workspace workspace, FitsViewModel model) {
        this.workspace = workspace;
        this.model = model;
        model.follow(this::refresh);
    }

    private void refresh() {
        List<Covariate> covariates = model.study().map(FitStudy::inputs).orElse(List.of());
        Shape now = new Shape(
                covariates,
                strategies(),
                covariates.stream().map(covariate -> values(covariate).size()).toList());
        Ui.setShown(this, !covariates.isEmpty());
        if (!now.equals(shape)) {
            shape = now;
            refreshers.clear();
            VBox section = Inspector.section("Values to show, and to use in the model");
            covariates.forEach(covariate -> section.getChildren().addAll(rows(covariate)));
            getChildren().setAll(section);
        }
        refreshers.forEach(Runnable::run);
    }

    private List<Node> rows(Covariate covariate) {
        List<String> values = values(covariate);
        CheckBox differs = new CheckBox("Differs by strategy");
        differs.setAccessibleText(covariate.column() + " differs by strategy");
        differs.setSelected(values.size() > 1);
        differs.setOnAction(event -> model.setValues(
                covariate.column(),
                Collections.nCopies(
                        differs.isSelected() ? strategies().size() : 1,
                        values(covariate).get(0))));
        Ui.setShown(differs, strategies().size() > 1);
        if (values.size() == 1) {
            return List.of(
                    Inspector.row(covariate.column(), new VBox(6, control(covariate, 0, covariate.column()), differs)));
        }
        List<Node> rows = new ArrayList<>(List.of(Inspector.row(covariate.column(), differs)));
        for (int i = 0; i < values.size(); i++) {
            Label title = Ui.caption(strategies().get(i).title());
            title.setGraphic(Ui.strategyDot(i));
            title.setMinWidth(130);
            title.setPrefWidth(130);
            Node control = control(covariate, i, covariate.column() + ", " + title.getText());
            HBox.setHgrow(control, Priority.ALWAYS);
            rows.add(Ui.styled(new HBox(title, control), "inspector-row"));
        }
        return rows;
    }

    private Node control(Covariate covariate, int position, String name) {
        Consumer<String> set =
                value -> model.setValues(covariate.column(), Edits.changed(values(covariate), position, old -> value));
        if (covariate.isText()) {
            Picker<String> levels = new Picker<>(name, set);
            refreshers.add(() -> levels.show(
                    covariate.levels(), level -> level, values(covariate).get(position)));
            return levels;
        }
        CommitField number = new CommitField(
                        name, text -> Typed.number(text).ifPresent(typed -> set.accept(Numbers.exact(typed.value()))))
                .outsideProject()
                .accepting(text -> Typed.number(text).isPresent(), "Type a number.");
        number.setPrefColumnCount(6);
        refreshers.add(() -> number.show(values(covariate).get(position)));
        return number;
    }

    private List<String> values(Covariate covariate) {
        return model.profile().of(covariate, strategies());
    }

    private List<Strategy> strategies() {
        return workspace.project().strategies();
    }
}
