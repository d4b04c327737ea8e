package org.sojourn.ui.pages.information;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.information.Beneficiaries;
import org.sojourn.core.analysis.information.InformationCurves;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.presentation.appraisal.InformationFigures;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.chart.WtpSlider;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** What it would be worth to know more: in all, of each parameter, of groups, and over willingness to pay. */
public final class InformationPage extends PageLayout implements Page {
    private static final String PARAMETERS = "Parameters";
    private static final String BY_WTP = "By willingness to pay";
    private static final String GROUPS = "Groups";
    private static final int TABLE_ROWS = 60;

    private final Workspace workspace;
    private final InformationViewModel model;
    private final ObservableValue<@Nullable InformationFigures> figures;
    private final ResultViews<InformationFigures> views;
    private final GroupEditor groups;
    private final Map<Place, Runnable> focusers = new HashMap<>();

    public InformationPage(Workspace workspace) {
        this.workspace = workspace;
        model = new InformationViewModel(workspace);
        figures = model.figures();
        views = new ResultViews<>(workspace, figures);
        groups = new GroupEditor(workspace);
        Inspector population = population();
        addTab(PARAMETERS, this::parameters);
        addTab(GROUPS, () -> tab(warnings(), bars(InformationFigures::groups), groupTable(), basis()));
        addTab(BY_WTP, () -> tab(PickButton.named("Curves of", model.curvesOf), curves()));
        selectedTab().subscribe(tab -> setInspector(tab.equals(GROUPS) ? groups : population));
        workspace
                .observe(project -> project.effectOutcome().isPresent())
                .subscribe(hasEffect -> setTabShown(BY_WTP, hasEffect));
        setFooter(footer());
        setId("information");
    }

    @Override
    public ObservableValue<String> status() {
        return model.shared.status();
    }

    @Override
    public void reveal(Place place) {
        for (int i = 0; i < workspace.project().setups().information().groups().size(); i++) {
            if (InformationSetup.GROUPS.entry(i).equals(place)) {
                selectTab(GROUPS);
                groups.choose(i);
                return;
            }
        }
        selectTab(PARAMETERS);
        Optional.ofNullable(focusers.get(place)).ifPresent(Runnable::run);
    }

    /** Stale if either the draws or what is read off them are. */
    private Node tab(Node... content) {
        return new AnalysisView(
                workspace,
                model.shared.analysis(),
                new AnalysisView(workspace, model.information, ResultViews.filling(content)));
    }

    /** It does not grow, so that its table follows it without a gap. */
    private Node bars(Function<InformationFigures, Figure> figure) {
        Node chart = views.chart(figure);
        VBox.setVgrow(chart, Priority.NEVER);
        return chart;
    }

    private Node parameters() {
        Node verdict = views.words(Ui.heading(""), InformationFigures::verdict);
        Node table = views.table(InformationFigures::parameterTable).fitRows(TABLE_ROWS);
        return tab(verdict, warnings(), bars(InformationFigures::parameters), table, basis());
    }

    private Node basis() {
        return views.words(Ui.hint(""), InformationFigures::basis);
    }

    private Node warnings() {
        Label label = Ui.wrapping("", "warning-text");
        Runnable show = () -> Ui.say(label, model.warnings());
        model.information.problems().subscribe(now -> show.run());
        figures.subscribe(now -> show.run());
        return label;
    }

    private Node groupTable() {
        // The first row is the EVPI.
        ResultTableView table = views.table(InformationFigures::groupTable).fitRows(TABLE_ROWS);
        return table.onSelect(row -> Optional.ofNullable(figures.getValue())
                .filter(found -> row > 0 && row <= found.found().groups().size())
                .ifPresent(found -> groups.choose(
                        found.found().groups().get(row - 1).topic().name())));
    }

    private Node curves() {
        record Traced(InformationFigures figures, InformationCurves curves) {}
        ObservableValue<@Nullable Traced> traced =
                figures.flatMap(found -> model.curves.result().map(result -> result.value()
                        .map(curves -> new Traced(found, curves))
                        .orElse(null)));
        AnalysisView view = new AnalysisView(
                workspace, model.curves, new ResultViews<>(workspace, traced).chart(now -> now.figures()
                        .curves(now.curves())));
        VBox.setVgrow(view, Priority.ALWAYS);
        return view;
    }

    private Node footer() {
        Hyperlink toIcer = Ui.link("Go to the ICER", () -> model.nearestIcer().ifPresent(model.shared.wtp()::set));
        toIcer.setTooltip(Ui.tooltip("Information is worth most where the best strategy changes"));
        toIcer.setMinWidth(Region.USE_PREF_SIZE);
        model.shared
                .analysis()
                .status()
                .subscribe(status -> toIcer.setVisible(model.nearestIcer().isPresent()));
        WtpSlider row = new WtpSlider(workspace);
        row.getChildren().addAll(Ui.spacer(), toIcer);
        row.setStyle("-fx-padding: 8px 20px 8px 24px; -fx-border-color: -color-rule; -fx-border-width: 1px 0 0 0;");
        return row;
    }

    private Inspector population() {
        FormulaField people = new FormulaField(workspace, "People a year")
                .edit(InformationSetup.PEOPLE)
                .brief()
                .prompt("none");
        FormulaField discount = new FormulaField(workspace, "Discount rate")
                .edit(InformationSetup.DISCOUNT)
                .brief()
                .prompt("as for costs");
        CommitField years = CommitField.count("Years", 1, Beneficiaries.MOST_YEARS, model::setYears)
                .showing(
                        workspace,
                        project ->
                                Integer.toString(project.setups().information().years()));
        focusers.put(InformationSetup.PEOPLE, people::focus);
        focusers.put(InformationSetup.DISCOUNT, discount::focus);
        focusers.put(InformationSetup.YEARS, years::requestFocus);
        return new Inspector(
                "Population",
                Inspector.section(
                        "",
                        Ui.hint(
                                "Research helps everyone who is treated while the decision stands. The value for all of them is the most that it can be worth."),
                        Ui.field("People affected each year", people),
                        Ui.field("Years that the decision stands", years),
                        Ui.field("Discount rate for later years", discount)));
    }
}
