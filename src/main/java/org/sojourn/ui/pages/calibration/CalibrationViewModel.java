package org.sojourn.ui.pages.calibration;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.whatif.CalibrationFigures;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.controls.whatif.RangeCells;
import org.sojourn.ui.controls.whatif.VariedParameters;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The calibration, its set-up as two sheets, and the chosen one of its figures. */
final class CalibrationViewModel {
    final Analysis<Calibration> analysis;
    final VariedParameters varied;
    final RangeCells parameters;
    final TargetCells targets;
    final Pick chart = new Pick(this::showFigure);

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<@Nullable Figure> figure = new ReadOnlyObjectWrapper<>();
    private List<Figure> figures = List.of();

    CalibrationViewModel(Workspace workspace) {
        this.workspace = workspace;
        varied = new VariedParameters(workspace);
        parameters = RangeCells.ofCalibration(workspace, varied::parameters);
        targets = new TargetCells(workspace);
        analysis = workspace.analysis("calibration", Calibration::run);
        analysis.follow((project, fit) -> {
            figures = CalibrationFigures.fits(fit);
            chart.offer(figures.stream().map(Figure::title).toList(), 0);
            showFigure();
        });
    }

    ObservableValue<@Nullable Figure> figure() {
        return figure.getReadOnlyProperty();
    }

    boolean isSetUp() {
        return !setup().parameters().isEmpty() && !setup().targets().isEmpty();
    }

    CalibrationSetup setup() {
        return workspace.project().setups().calibration();
    }

    void setStarts(int count) {
        workspace.editSetups(
                "Change starts",
                setups -> setups.withCalibration(setups.calibration().withStarts(count)));
    }

    /** True while there is no current fit, or the model has its values already. */
    BooleanBinding nothingToApply() {
        return Bindings.createBooleanBinding(
                () -> analysis.current().map(Calibration::isApplied).orElse(true),
                analysis.status(),
                analysis.result());
    }

    void apply() {
        String done = "The parameters now have their fitted values. Undo takes them back.";
        Runnable tell = () -> workspace.navigator().announce(done);
        analysis.current().ifPresent(fit -> workspace.editLater("Apply calibration", fit::appliedTo, tell));
    }

    private void showFigure() {
        figure.set(figures.isEmpty() ? null : figures.get(chart.index()));
    }
}
