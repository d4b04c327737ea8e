package org.sojourn.ui.pages.tables;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.sojourn.ui.controls.kit.Form;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.tables.BackgroundMortality;
import org.sojourn.ui.controls.tables.TablesViewModel;

/** The inspector's section that makes background mortality from a life table. */
final class MortalityForm extends Form {
    private final TablesViewModel model;
    private final TextField age = new TextField();
    private final ComboBox<String> sex = new ComboBox<>();

    private final Label explanation = Ui.hint("");
    private final Label objection = Ui.styled(Ui.hint(""), "error-text");
    private final CheckBox floor = new CheckBox("Use it as a floor for every curve");
    private final Button make = Ui.primaryButton("", this::make);

    private String suggestedAge = "";

    MortalityForm(TablesViewModel model) {
        this.model = model;
        floor.setSelected(true);
        sex.setMaxWidth(Double.MAX_VALUE);
        age.setOnAction(event -> make());
        age.textProperty().addListener((property, before, now) -> Ui.setShown(objection, false));
        Node ageRow = Inspector.row("Starting age", age);
        addSection("Background mortality", ageRow, objection, Inspector.row("Sex", sex), explanation, floor, make);
    }

    void refresh() {
        Optional<BackgroundMortality> mortality = model.mortality();
        Ui.setShown(this, mortality.isPresent());
        mortality.ifPresent(maker -> {
            if (age.getText().equals(suggestedAge)) {
                suggestedAge = maker.suggestedAge();
                age.setText(suggestedAge);
            }
            List<String> sexes = maker.sexes();
            if (!sexes.equals(sex.getItems())) {
                sex.getItems().setAll(sexes);
                sex.setValue(sexes.isEmpty() ? "" : sexes.get(0));
            }
            Ui.setShown(floor, maker.canBeFloor());
            showHolder(sex, !sexes.isEmpty());
            boolean isMade = !model.uses().isEmpty();
            explanation.setText(
                    isMade ? "The table is in use: see below. Change its age in Parameters." : maker.explanation());
            make.setText(isMade ? "Make another parameter" : "Make parameter");
            Ui.setStyled(make, Styles.ACCENT, !isMade);
        });
    }

    private void make() {
        Optional<String> why = model.mortality().flatMap(maker -> maker.objectionToAge(age.getText()));
        objection.setText(why.orElse(""));
        Ui.setShown(objection, why.isPresent());
        model.addMortality(
                age.getText(), Objects.requireNonNullElse(sex.getValue(), ""), floor.isVisible() && floor.isSelected());
    }
}
