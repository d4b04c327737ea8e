package org.sojourn.ui.pages.sensitivity;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.whatif.Sensitivity;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.whatif.CurveFigures;
import org.sojourn.presentation.whatif.MapFigures;
import org.sojourn.presentation.whatif.ThresholdFigures;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.Choice;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.whatif.Parts;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** One-way curves, the two-way map and thresholds, each a tab with its set-up in the inspector. */
public final class SensitivityPage extends PageLayout implements Page {
    private static final String CURVES = "One-way";
    private static final String MAP = "Two-way";
    private static final String THRESHOLDS = "Thresholds";
    private static final String SEARCH =
            "While none is listed, every parameter that has a range is searched. To find the highest price that is still cost-effective, list the price with wide ends.";
    private static final String ENDS =
            "A blank end is the parameter's own low or high. An end may use its value now, as in 2 * base.";

    private final Workspace workspace;
    private final SensitivityViewModel model;
    private final Inspector inspector = new Inspector();
    private final Choice<CurveFigures.Shown> shown =
            new Choice<>("Show", List.of(CurveFigures.Shown.values()), CurveFigures.Shown::title);
    private final RangeEditor oneWay;
    private final RangeEditor across;
    private final RangeEditor up;

    private final Sheet searched;
    private final CommitField points;

    public SensitivityPage(Workspace workspace) {
        this.workspace = workspace;
        model = new SensitivityViewModel(workspace);
        model.varied.inView().bind(sceneProperty().isNotNull());
        oneWay = new RangeEditor(workspace, model.varied, "Varied parameter", model.oneWay);
        across = new RangeEditor(workspace, model.varied, "Parameter across", model.across);
        up = new RangeEditor(workspace, model.varied, "Parameter up", model.up);
        searched = Parts.listSheet(workspace, "Parameters to search", model.searched, 12);
        model.varied.onChange(searched::refresh);
        workspace.observe(CurveFigures.Shown::offeredFor).subscribe(offered -> shown.setOptions(offered));
        points = CommitField.count("Points", 2, Sensitivity.MOST_POINTS, model::setPoints)
                .showing(workspace, project -> Integer.toString(model.points()));
        selectedTab().addListener((property, before, tab) -> inspect(tab));
        addTab(CURVES, this::curves)
                .addTab(MAP, this::map)
                .addTab(THRESHOLDS, this::thresholds)
                .addTools(shown)
                .setInspector(inspector);
    }

    @Override
    public void reveal(Place place) {
        String field = place.field();
        boolean isPoints = field.equals("points");
        boolean isThreshold = field.startsWith(SensitivitySetup.THRESHOLDS.field());
        openTab(
                isThreshold
                        ? THRESHOLDS
                        : isPoints || field.startsWith(SensitivitySetup.ONE_WAY.field()) ? CURVES : MAP);
        if (isPoints) {
            points.requestFocus();
        } else if (isThreshold) {
            Parts.reveal(searched, place);
        } else {
            Stream.of(oneWay, across, up).forEach(editor -> editor.reveal(place));
        }
    }

    private void inspect(String tab) {
        Ui.setShown(shown, tab.equals(CURVES));
        switch (tab) {
            case CURVES ->
                inspector.show(
                        "Vary one parameter",
                        Inspector.section("", oneWay, Ui.hint(ENDS)),
                        Inspector.section("", Inspector.row("Points", points)));
            case MAP ->
                inspector.show(
                        "Vary two together",
                        Inspector.section("Across", across),
                        Inspector.section("Up", up, Ui.hint(ENDS)),
                        Inspector.section("", Inspector.row("Points a side", points)));
            default ->
                inspector.show(
                        "Search for thresholds", Inspector.section("", searched, Ui.hint(SEARCH), Ui.hint(ENDS)));
        }
    }

    private Node curves() {
        ChartPane chart = new ChartPane(workspace);
        Parts.draw(
                model.curve,
                curve -> chart.show(CurveFigures.curves(
                        curve, Objects.requireNonNull(shown.value().get()))),
                shown);
        String whatToDo = "Choose a parameter on the right to see how the results change with it.";
        return tab(
                model.curve, model::hasCurve, whatToDo, Parts.verdict(model.curve, ThresholdFigures::verdict), chart);
    }

    private Node map() {
        ChartPane chart = new ChartPane(workspace);
        Parts.draw(model.map, map -> chart.showLater(() -> MapFigures.map(map)));
        String whatToDo = "Choose two parameters on the right to map where each strategy is best.";
        return tab(model.map, model::hasMap, whatToDo, chart);
    }

    private Node thresholds() {
        ResultTableView table = Parts.table(workspace, model.thresholds, ThresholdFigures::table);
        ChartPane chart = new ChartPane(workspace);
        Node verdict = Parts.verdict(model.thresholds, ThresholdFigures::verdict);
        MenuButton wider = Ui.styled(new MenuButton("Search wider"), Styles.SMALL);
        Parts.draw(model.thresholds, found -> {
            Ui.offer(
                    wider,
                    SensitivityViewModel.widenable(found),
                    range -> range.parameter().title(),
                    model.searched::widen);
            Ui.setShown(wider, !wider.getItems().isEmpty());
            chart.showWhole(ThresholdFigures.strips(found));
        });
        String whatToDo = "Add a parameter on the right to find the value at which the decision changes.";
        return tab(
                model.thresholds,
                model::hasSearch,
                whatToDo,
                verdict,
                table.fitRows(60).withHeading(wider),
                chart);
    }

    private Node tab(Analysis<?> analysis, BooleanSupplier ready, String whatToDo, Node... content) {
        Node results = ResultViews.filling(
                Stream.concat(Stream.of(Parts.warnings(analysis, Place.Part.SENSITIVITY)), Stream.of(content))
                        .toArray(Node[]::new));
        return Parts.once(
                workspace,
                ready,
                new AnalysisView(workspace, analysis, results),
                new EmptyState(Feather.TRENDING_UP, "Nothing is varied yet", whatToDo));
    }
}
