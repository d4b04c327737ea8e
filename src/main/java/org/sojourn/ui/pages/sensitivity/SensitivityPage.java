package org.sojourn.ui.pages.sensitivity;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Sensitivity;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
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
import org.sojourn.ui.controls.whatif.ListRows;
import org.sojourn.ui.controls.whatif.Parts;
import org.sojourn.ui.controls.whatif.RangeCells;
import org.sojourn.ui.controls.whatif.VariedParameters;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** One-way curves, the two-way map and thresholds, each a tab with its set-up in the inspector. */
public final class SensitivityPage implements Page {
    private static final String CURVES = "One-way";
    private static final String MAP = "Two-way";
    private static final String THRESHOLDS = "Thresholds";
    private static final String ENDS =
            "A blank end is the parameter's own low or high. An end may use its value now, as in 2 * base.";

    private final Workspace workspace;
    private final PageLayout layout = Parts.styled(new PageLayout());
    private final Inspector inspector = new Inspector();
    private final Choice<CurveFigures.Shown> shown =
            new Choice<>("Show", List.of(CurveFigures.Shown.values()), CurveFigures.Shown::title);
    private final RangeEditor oneWay;
    private final RangeEditor across;
    private final RangeEditor up;
    private final RangeCells searchedCells;
    private final Sheet searched;
    private final CommitField points;

    public SensitivityPage(Workspace workspace) {
        this.workspace = workspace;
        VariedParameters variable = new VariedParameters(workspace, layout);
        oneWay = new RangeEditor(
                workspace,
                variable,
                "Varied parameter",
                SensitivitySetup.ONE_WAY,
                SensitivitySetup::oneWay,
                SensitivitySetup::withOneWay);
        across = new RangeEditor(
                workspace,
                variable,
                "Parameter across",
                SensitivitySetup.ACROSS,
                SensitivitySetup::across,
                SensitivitySetup::withAcross);
        up = new RangeEditor(
                workspace,
                variable,
                "Parameter up",
                SensitivitySetup.UP,
                SensitivitySetup::up,
                SensitivitySetup::withUp);
        searchedCells = RangeCells.ofThresholds(workspace, variable::parameters);
        searched = ListRows.sheet(workspace, "Parameters to search", searchedCells, 12);
        variable.onChange(searched::refresh);
        points = Parts.count("Points", 2, Sensitivity.MOST_POINTS, count -> workspace
                .document()
                .edit(
                        "Change points",
                        project -> project.changeSetups(setups ->
                                setups.withSensitivity(setups.sensitivity().withPoints(count)))));
        workspace.document().follow(project -> {
            int saved = project.setups().sensitivity().points();
            points.show(Integer.toString(saved == 0 ? Sensitivity.usualPoints(project) : saved));
        });
        layout.selectedTab().addListener((property, before, tab) -> inspect(tab));
        layout.addTab(CURVES, this::curves)
                .addTab(MAP, this::map)
                .addTab(THRESHOLDS, this::thresholds)
                .addTools(shown)
                .setInspector(inspector);
    }

    @Override
    public Node view() {
        return layout;
    }

    @Override
    public void reveal(Place place) {
        String field = place.field();
        boolean isPoints = field.equals("points");
        boolean isThreshold = field.startsWith(SensitivitySetup.THRESHOLDS.field());
        layout.selectTab(
                isThreshold
                        ? THRESHOLDS
                        : isPoints || field.startsWith(SensitivitySetup.ONE_WAY.field()) ? CURVES : MAP);
        Parts.layOut(layout);
        if (isPoints) {
            points.requestFocus();
        } else if (isThreshold) {
            ListRows.reveal(searched, place);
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
                        "Search for thresholds",
                        Inspector.section(
                                "",
                                searched,
                                Ui.hint(
                                        "While none is listed, every parameter that has a range is searched. To find the highest price that is still cost-effective, list the price with wide ends."),
                                Ui.hint(ENDS)));
        }
    }

    private Node curves() {
        Analysis<OneWay> analysis = workspace.analysis("one-way analysis", OneWay::run);
        Label verdict = Parts.verdict();
        ChartPane chart = new ChartPane(workspace);
        Parts.draw(
                analysis,
                curve -> {
                    oneWay.showDefault(curve.range().name());
                    verdict.setText(ThresholdFigures.verdict(curve));
                    chart.show(CurveFigures.curves(
                            curve, Objects.requireNonNull(shown.value().get())));
                },
                shown);
        return tab(
                analysis,
                setup -> Stream.of(setup.oneWay()),
                1,
                "Choose a parameter on the right to see how the results change with it.",
                verdict,
                chart);
    }

    private Node map() {
        Analysis<TwoWay> analysis = workspace.analysis("two-way map", TwoWay::run);
        ChartPane chart = new ChartPane(workspace);
        Parts.draw(analysis, map -> {
            across.showDefault(map.across().name());
            up.showDefault(map.up().name());
            chart.showLater(() -> MapFigures.map(map));
        });
        return tab(
                analysis,
                setup -> Stream.of(setup.across(), setup.up()),
                2,
                "Choose two parameters on the right to map where each strategy is best.",
                chart);
    }

    private Node thresholds() {
        Analysis<Thresholds> analysis = workspace.analysis("search for thresholds", Thresholds::run);
        ResultTableView table = new ResultTableView(workspace).fitRows(60);
        ChartPane chart = new ChartPane(workspace);
        Label verdict = Parts.verdict();
        MenuButton wider = Ui.styled(new MenuButton("Search wider"), Styles.SMALL);
        Parts.draw(analysis, found -> {
            wider.getItems()
                    .setAll(found.searches().stream()
                            .filter(search -> search.crossings().isEmpty() && RangeCells.canWiden(search.range()))
                            .map(search -> Ui.menuItem(
                                    search.range().parameter().title(), () -> searchedCells.widen(search.range())))
                            .toList());
            Ui.setShown(wider, !wider.getItems().isEmpty());
            verdict.setText(ThresholdFigures.verdict(found));
            table.show(ThresholdFigures.table(found));
            chart.showWhole(ThresholdFigures.strips(found));
        });
        return tab(
                analysis,
                setup -> setup.thresholds().stream(),
                1,
                "Add a parameter on the right to find the value at which the decision changes.",
                verdict,
                table.withHeading(wider),
                chart);
    }

    /** It runs once enough parameters are chosen, or have ranges to stand in for a choice. */
    private Node tab(
            Analysis<?> analysis,
            Function<SensitivitySetup, Stream<RangeSetup>> chosen,
            int needed,
            String whatToDo,
            Node... content) {
        Predicate<Project> ready = project -> Stream.concat(
                                chosen.apply(project.setups().sensitivity())
                                        .map(RangeSetup::parameter)
                                        .filter(name -> !name.isEmpty()),
                                project.parameters().stream()
                                        .filter(Parameter::hasRange)
                                        .map(Parameter::name))
                        .count()
                >= needed;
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
