package org.sojourn.ui.pages.fits;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.survival.CurveFigures;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.Latest;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Guyot's method: paste a digitised curve and its numbers at risk, see the rebuilt curve, and add the patients as a table. */
final class RebuildView {
    private static final int MOST_PROBLEMS = 30;
    private static final String CHART = "The rebuilt curve";

    private final FitsViewModel model;
    private final TextArea points = area();
    private final TextArea atRisk = area();
    private final TextField totalEvents = new TextField();
    private final TextField name = new TextField("rebuilt");
    private final Picker<TimeUnit> unit = new Picker<>("Unit of time", any -> rebuild());
    private final ChartPane chart;
    private final VBox problems = new VBox(6);
    private final Latest work;
    private final Button add;
    private final PageLayout layout;
    private Optional<DataTable> table = Optional.empty();

    /** {@code done} runs on leaving, with the patients added or not. */
    RebuildView(Workspace workspace, FitsViewModel model, Runnable done) {
        this.model = model;
        chart = new ChartPane(workspace);
        work = new Latest(workspace.tasks());
        add = Ui.primaryButton("Add the patients", () -> {
            table.ifPresent(this::add);
            done.run();
        });
        chart.setMinHeight(340);
        ScrollPane content = Ui.scrolling(chart, problems);
        content.setFitToHeight(true);
        layout = new PageLayout("Patients from a published curve", content).addTools(Ui.button("Back", done), add);
        points.setPromptText("A time and a survival on each line");
        atRisk.setPromptText("A time and a number on each line, from time 0");
        totalEvents.setPromptText("If the paper gives it");
        unit.show(List.of(TimeUnit.values()), TimeUnit::key, TimeUnit.MONTHS);
        Inspector inspector = new Inspector();
        inspector.show(
                "From the paper",
                Inspector.section("", Ui.field("Points of the curve", points), Ui.field("Numbers at risk", atRisk)),
                Inspector.section(
                        "",
                        Inspector.row("Events", totalEvents),
                        Inspector.row("Unit", unit),
                        Inspector.row("Table", name)));
        layout.setInspector(inspector);
        Stream.of(points, atRisk, totalEvents)
                .forEach(field -> field.textProperty().addListener((property, before, now) -> rebuild()));
        rebuild();
    }

    Node view() {
        return layout;
    }

    private static TextArea area() {
        TextArea area = Ui.styled(new TextArea(), "code");
        area.setPrefRowCount(7);
        area.setWrapText(true);
        area.setMinHeight(Region.USE_PREF_SIZE);
        return area;
    }

    private void rebuild() {
        add.setDisable(true);
        Rebuilding typed = new Rebuilding(
                points.getText(),
                atRisk.getText(),
                totalEvents.getText(),
                unit.getValue(),
                Locale.getDefault(Locale.Category.FORMAT));
        work.run(typed::rebuild, made -> show(typed, made));
    }

    private void show(Rebuilding typed, Checked<Rebuilding.Rebuilt> made) {
        boolean isUntouched = typed.points().isBlank() && typed.atRisk().isBlank();
        table = made.value().map(Rebuilding.Rebuilt::table);
        add.setDisable(table.isEmpty());
        problems.getChildren()
                .setAll(made.problems().stream()
                        .skip(made.failed() ? 1 : 0)
                        .limit(isUntouched ? 0 : MOST_PROBLEMS)
                        .map(Notices::line)
                        .toList());
        chart.show(made.value()
                .map(rebuilt -> CurveFigures.rebuilt(rebuilt.published(), rebuilt.estimate(), typed.unit()))
                .orElseGet(() -> isUntouched
                        ? Figure.missing(
                                CHART,
                                "Paste one arm's curve on the right",
                                "Read its points off the plot with a digitiser, and copy the numbers at risk from under it. Guyot's method then finds patients who would give both.")
                        : Figure.missing(
                                CHART,
                                "The patients cannot be rebuilt yet",
                                made.problems().get(0).message())));
    }

    private void add(DataTable rebuilt) {
        model.addPatients(
                name.getText().isBlank()
                        ? rebuilt
                        : rebuilt.withName(name.getText().strip()));
    }
}
