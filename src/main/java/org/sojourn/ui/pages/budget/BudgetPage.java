package org.sojourn.ui.pages.budget;

import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.whatif.BudgetFigures;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.whatif.Parts;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The budget impact, above the people and shares that it rests on. */
public final class BudgetPage extends PageLayout implements Page {
    private final Workspace workspace;
    private final BudgetViewModel model;

    private final Sheet sheet;

    public BudgetPage(Workspace workspace) {
        this.workspace = workspace;
        model = new BudgetViewModel(workspace);

        sheet = new Sheet(workspace, "People and shares", model).fittingRows(5);
        CommitField years = CommitField.count("Years", 1, BudgetImpact.MOST_YEARS, model::setYears);
        HBox tools = Ui.row(
                8, new Label("Years"), years, Ui.iconButton("Remove the budget", Feather.TRASH_2, model::remove));
        Node footer = Ui.styled(
                new VBox(
                        sheet,
                        Ui.hint(
                                "Today: those eligible already, who start in year 1, and today's mix. Each year: the new cases, and how the new mix"
                                        + " shares out those who start in it. C is the rest.")),
                "set-up");
        addTab("Overview", this::overview)
                .addTab("Costs", () -> table(BudgetFigures::costs))
                .addTab("People", () -> table(BudgetFigures::people))
                .addTools(tools);
        workspace.follow(project -> {
            years.show(Integer.toString(model.years()));
            Ui.setShown(tools, model.isSetUp());
            setFooter(model.isSetUp() ? footer : null);
        });
    }

    @Override
    public void reveal(Place place) {
        sheet.reveal(place);
        if (!place.equals(sheet.current().place())) {
            sheet.select(1, BudgetViewModel.columnOf(place));
        }
    }

    private Node overview() {
        ChartPane impact = new ChartPane(workspace);
        ChartPane spending = new ChartPane(workspace);
        Parts.draw(model.analysis, budget -> {
            impact.show(BudgetFigures.impact(budget));
            spending.show(BudgetFigures.spending(budget));
        });
        HBox charts = new HBox(24, impact, spending);
        VBox.setVgrow(charts, Priority.ALWAYS);
        return tab(Parts.verdict(model.analysis, BudgetFigures::verdict), charts);
    }

    private Node table(Function<BudgetImpact, ResultTable> maker) {
        return tab(Parts.table(workspace, model.analysis, maker).compact().withHeading());
    }

    private Node tab(Node... content) {
        Node results = Parts.results(
                Stream.concat(Stream.of(Parts.warnings(model.analysis, Place.Part.BUDGET_IMPACT)), Stream.of(content))
                        .toArray(Node[]::new));
        return Parts.once(
                workspace,
                model::isSetUp,
                new AnalysisView(workspace, model.analysis, results),
                new EmptyState(
                        Feather.CREDIT_CARD,
                        "There is no budget yet",
                        "See what a payer would spend each year as people move from today's mix of strategies to a new one. It starts with example figures to type over.",
                        Ui.primaryButton("Set up a budget", model::start)));
    }
}
