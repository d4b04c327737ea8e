package org.sojourn.ui.pages.probabilistic;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.psa.PsaFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.psa.PsaTables;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.chart.Saving;
import org.sojourn.ui.controls.chart.WtpSlider;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.pages.probabilistic.DriversViewModel.Answer;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The probabilistic analysis: its draws, and what they say at any willingness to pay. */
public final class ProbabilisticPage extends PageLayout implements Page {
    private static final int TABLE_ROWS = 8;
    private static final int DRIVER_ROWS = 60;

    private final Workspace workspace;
    private final PsaViewModel model;
    private final Analysis<Psa> analysis;
    private final ResultViews<PsaResults> views;

    public ProbabilisticPage(Workspace workspace) {
        this.workspace = workspace;
        model = new PsaViewModel(workspace);
        analysis = model.shared.analysis();
        views = new ResultViews<>(workspace, model.results());
        addTab("Overview", this::overview);
        addTab("Plane", () -> tab(views.chart(PsaFigures::plane), controls(true), table(PsaTables::totals)));
        addTab("Acceptability", this::acceptability);
        addTab(
                "Convergence",
                () -> tab(views.chart(PsaFigures::convergence), controls(true), table(PsaTables::precision)));
        addTab("Drivers", this::drivers);
        addTab(
                "Draws",
                () -> tab(views.table(results -> PsaTables.draws(results.psa())).withHeading()));
        addTools(drawsField(), exportMenu(), runButton());
        workspace
                .observe(project -> project.effectOutcome().isPresent())
                .subscribe(hasEffect -> setTabShown("Plane", hasEffect));
        setId("probabilistic");
    }

    @Override
    public ObservableValue<String> status() {
        return model.shared.status();
    }

    private Node overview() {
        Node curves = views.chart(results -> PsaFigures.acceptability(results, false));
        Node charts = ResultViews.sideBySide(views.chart(PsaFigures::plane), curves);
        return tab(charts, controls(true), table(PsaTables::increments));
    }

    private Node acceptability() {
        Node curves = views.chart(results -> PsaFigures.acceptability(results, true));
        Node charts = ResultViews.sideBySide(curves, views.chart(PsaFigures::evpi));
        return tab(charts, controls(false), table(PsaTables::choice));
    }

    private Node drivers() {
        DriversViewModel drivers = new DriversViewModel(model.results());
        ObjectProperty<@Nullable Answer> answer = new SimpleObjectProperty<>();
        ResultViews<Answer> found = new ResultViews<>(workspace, answer);
        HBox controls = controls(true);
        new ResultViews<>(workspace, drivers.question).follow(controls, DriversViewModel::answer, answer::set);
        Node chart = found.chart(Answer::figure);
        Node table = found.table(Answer::table).fitRows(DRIVER_ROWS);
        Label working = Ui.caption("Working out the drivers…");
        working.visibleProperty()
                .bind(answer.flatMap(shown -> drivers.question.isNotEqualTo(shown.question()))
                        .orElse(true));
        ObservableValue<Double> opacity = working.visibleProperty().map(behind -> behind ? 0.5 : 1);
        Stream.of(chart, table).forEach(view -> view.opacityProperty().bind(opacity));
        Node measure = PickButton.named("Variance of", drivers.measure);
        Node choices = Ui.row(8, measure, PickButton.named("Strategy", drivers.strategy), working);
        return tab(controls, choices, chart, found.words(Ui.hint(""), Answer::note), table);
    }

    /** Any tab's content, under what must be said of the draws. */
    private Node tab(Node... content) {
        Label cautions = views.words(Ui.label("", "warning-text"), results -> String.join(" ", results.cautions()));
        Ui.setShown(cautions, false);
        views.follow(cautions, PsaResults::needsAttention, grave -> cautions.getStyleClass()
                .setAll("label", grave ? "warning-text" : "hint"));
        Node page = ResultViews.filling(
                Stream.concat(Stream.of(cautions), Stream.of(content)).toArray(Node[]::new));
        Label waiting = Ui.label("Working out the curves and intervals…", "analysis-banner");
        model.catchingUp().subscribe(behind -> {
            waiting.setVisible(behind);
            page.setOpacity(behind ? 0.35 : 1);
        });
        return new AnalysisView(workspace, analysis, new StackPane(page, waiting));
    }

    private HBox controls(boolean withComparator) {
        WtpSlider row = new WtpSlider(workspace);
        if (withComparator) {
            row.getChildren().addAll(Ui.spacer(), PickButton.named("Against", model.versus));
        }
        return row;
    }

    private Node table(Function<PsaResults, ResultTable> table) {
        return views.table(table).fitRows(TABLE_ROWS);
    }

    private Node drawsField() {
        String objection = "Type a whole number of draws from 1 to " + Numbers.count(Limits.DRAWS) + ".";
        CommitField draws = CommitField.reading("Draws", PsaViewModel::draws, objection, model::setDraws)
                .showing(workspace, project -> Numbers.count(project.psa().draws()));
        draws.setPrefWidth(96);
        draws.setAlignment(Pos.CENTER_RIGHT);
        return Ui.row(8, Ui.caption("Number of draws"), draws);
    }

    private Node exportMenu() {
        MenuButton menu = new MenuButton(
                "Export",
                null,
                Ui.menuItem("Every draw as CSV…", model::exportDraws),
                export("Differences with intervals as CSV…", PsaTables::increments),
                export("Totals with intervals as CSV…", PsaTables::totals),
                export("Acceptability and EVPI as CSV…", PsaTables::curves));
        menu.setAccessibleText("Export the probabilistic results");
        menu.disableProperty().bind(analysis.status().isNotEqualTo(Analysis.Status.CURRENT));
        return menu;
    }

    private MenuItem export(String title, Function<PsaResults, ResultTable> table) {
        return Ui.menuItem(title, () -> Optional.ofNullable(model.results().getValue())
                .ifPresent(results -> workspace.tasks().run(() -> table.apply(results), new Saving(workspace)::csv)));
    }

    private Node runButton() {
        Button run = Ui.primaryButton("Run", analysis::run);
        run.setId("run-psa");
        run.setMinWidth(96);
        run.setTooltip(Ui.tooltip("The same seed gives the same draws. Change it in Settings for new ones."));
        run.textProperty()
                .bind(analysis.status().map(status -> status == Analysis.Status.CURRENT ? "Run again" : "Run"));
        return run;
    }
}
