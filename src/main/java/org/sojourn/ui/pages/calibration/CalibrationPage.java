package org.sojourn.ui.pages.calibration;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.presentation.whatif.CalibrationFigures;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.whatif.Parts;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The fit against its targets, above the parameters and targets that it rests on. */
public final class CalibrationPage extends PageLayout implements Page {
    private final Workspace workspace;
    private final BooleanBinding tall = heightProperty().greaterThan(800);
    private final CalibrationViewModel model;
    private final Sheet parameters;
    private final Sheet targets;
    private final CommitField starts;

    public CalibrationPage(Workspace workspace) {
        this.workspace = workspace;
        model = new CalibrationViewModel(workspace);
        model.varied.inView().bind(sceneProperty().isNotNull());
        parameters = Parts.listSheet(workspace, "Parameters to fit", model.parameters, 4);
        model.varied.onChange(parameters::refresh);
        targets = Parts.listSheet(workspace, "Targets to fit to", model.targets, 4);
        starts = CommitField.count("Starts", 1, Calibration.MOST_STARTS, model::setStarts)
                .showing(workspace, project -> Integer.toString(model.setup().starts()));
        Button apply = Ui.primaryButton("Apply to the model", model::apply);
        apply.disableProperty().bind(model.nothingToApply());
        addTab("Fit", this::fit).addTab("Targets", this::table).addTools(new Label("Starts"), starts, apply);
        tall.addListener((property, before, isTall) -> Stream.of(parameters, targets)
                .forEach(sheet -> sheet.fittingRows(isTall ? 9 : 4).requestLayout()));
        setFooter(Ui.styled(
                new HBox(
                        titled("Parameters to fit, and their bounds", parameters, 360),
                        titled("Targets: a share of people, or an outcome's total a person so far", targets, 560)),
                "set-up",
                "paired"));
    }

    @Override
    public void reveal(Place place) {
        if (place.field().equals("starts")) {
            starts.requestFocus();
            return;
        }
        Parts.reveal(place.field().startsWith(CalibrationSetup.TARGETS.field()) ? targets : parameters, place);
    }

    private Node fit() {
        ChartPane chart = new ChartPane(workspace);
        ResultTableView values = Parts.table(workspace, model.analysis, CalibrationFigures::parameters)
                .compact();
        model.figure().subscribe(figure -> Optional.ofNullable(figure).ifPresent(chart::show));
        VBox side = new VBox(
                10,
                Parts.verdict(model.analysis, CalibrationFigures::verdict),
                Parts.warnings(model.analysis, Place.Part.CALIBRATION),
                values.withHeading(),
                PickButton.bare("Chart shown", model.chart));
        values.setPrefHeight(100);
        values.setMinHeight(100);
        side.setMinWidth(420);
        side.setMaxWidth(420);
        HBox both = new HBox(24, side, chart);
        VBox.setVgrow(both, Priority.ALWAYS);
        return tab(both);
    }

    private Node table() {
        ResultTableView table = Parts.table(workspace, model.analysis, CalibrationFigures::targets);
        return tab(table.compact().withHeading());
    }

    private Node tab(Node content) {
        return Parts.once(
                workspace,
                model::isSetUp,
                new AnalysisView(workspace, model.analysis, Parts.results(content)),
                new EmptyState(
                        Feather.TARGET,
                        "Fit parameters to what was observed",
                        "Below, add the parameters that are not known and at least one target, such as the share of people who have died after five years."));
    }

    private static Node titled(String title, Sheet sheet, double width) {
        VBox box = new VBox(6, Ui.caption(title), sheet);
        box.setPrefWidth(width);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
