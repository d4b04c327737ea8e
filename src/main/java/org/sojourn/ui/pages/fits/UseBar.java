package org.sojourn.ui.pages.fits;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Under the charts: where the fit in view stands with the model, and the buttons that put it there. */
final class UseBar extends HBox {
    private final Workspace workspace;
    private final FitsViewModel model;
    private final Label standing = Ui.hint("");
    private final MenuButton use = new MenuButton("Use in model");
    private final Button useAtOnce;
    private final Button switchFamily;
    private final Button scenarios;

    UseBar(Workspace workspace, FitsViewModel model) {
        this.workspace = workspace;
        this.model = model;
        switchFamily =
                Ui.primaryButton("", () -> model.chosen().ifPresent(candidate -> model.setFamily(candidate.choice())));
        useAtOnce = Ui.primaryButton("", () -> obvious().ifPresent(model::use));
        useAtOnce.setMnemonicParsing(false);
        scenarios = Ui.button("Make scenarios", model::makeScenarios);
        scenarios.setTooltip(Ui.tooltip("Adds a scenario for each other family that converged."));
        use.setMinWidth(USE_PREF_SIZE);
        use.setPopupSide(Side.TOP);
        Ui.styled(this, "fit-footer")
                .getChildren()
                .addAll(standing, Ui.spacer(), scenarios, switchFamily, useAtOnce, use);
        model.follow(this::refresh);
    }

    private void refresh() {
        Optional<FamilyChoice> chosen = model.chosen().map(FitStudy.Candidate::choice);
        boolean isOther = !model.isDraft() && chosen.isPresent() && !chosen.equals(FamilyChoice.of(model.fit()));
        boolean inUse = model.isInUse();
        String what = (model.isDraft() ? chosen : FamilyChoice.of(model.fit()))
                .map(FamilyChoice::label)
                .orElse("");
        if (model.isDraft()) {
            standing.setText((what.isEmpty() ? "" : what + " is chosen. ") + "It is not in the model yet.");
        } else {
            standing.setText(model.fit().name()
                    + (what.isEmpty() ? "" : " (" + what + ")")
                    + (inUse ? " is in the model." : " is not used by the base case."));
        }
        switchFamily.setText("Switch to " + chosen.map(FamilyChoice::label).orElse(""));
        Ui.setShown(switchFamily, isOther);
        Ui.setShown(use, !isOther);
        Ui.setShown(scenarios, !isOther && inUse && chosen.isPresent());
        Optional<Use> obvious = isOther || inUse ? Optional.empty() : obvious();
        useAtOnce.setText(
                obvious.map(spot -> "Use " + PlaceText.inSentence(spot.title())).orElse(""));
        Ui.setShown(useAtOnce, obvious.isPresent());
        use.setText(obvious.isPresent() ? "Elsewhere" : "Use in model");
        standing.setManaged(obvious.isEmpty() || !model.differsByStrategy());
        standing.setVisible(standing.isManaged() && (!model.isDraft() || model.canUse()));
        Ui.setStyled(use, Styles.ACCENT, !inUse && obvious.isEmpty());
        // Filled beforehand, as a menu that opens upwards is placed by its height.
        model.study().filter(study -> model.canUse() && !use.isShowing()).ifPresent(this::fillMenu);
        Stream.of(use, useAtOnce, switchFamily, scenarios).forEach(button -> button.setDisable(!model.canUse()));
    }

    private Optional<Use> obvious() {
        return model.study()
                .filter(study -> model.canUse())
                .flatMap(study -> Use.obvious(workspace.project(), study))
                .filter(spot -> !asksStrategy(spot));
    }

    /** One curve for every strategy could wipe out the treatment's effect, so that is never done unasked. */
    private boolean asksStrategy(Use spot) {
        return workspace.project().strategies().size() > 1
                && !model.differsByStrategy()
                && !spot.equals(Use.NEW_PARAMETER);
    }

    private void fillMenu(FitStudy study) {
        Project project = workspace.project();

        use.getItems()
                .setAll(Use.offered(project, study).stream()
                        .map(spot -> asksStrategy(spot) ? byStrategy(spot, project) : item(spot.title(), spot))
                        .toList());
    }

    private MenuItem byStrategy(Use spot, Project project) {
        Menu menu = new Menu(spot.title());
        menu.setMnemonicParsing(false);
        menu.getItems().add(item("The same for every strategy", spot));
        project.strategies()
                .forEach(strategy -> menu.getItems().add(item("Only for " + strategy.title(), spot.onlyFor(strategy))));
        return menu;
    }

    private MenuItem item(String title, Use spot) {
        return Ui.menuItem(title, () -> model.use(spot));
    }
}
