package org.sojourn.ui.pages.subgroups;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.SpreadFigures;
import org.sojourn.presentation.whatif.SpreadFigures.Extra;
import org.sojourn.presentation.whatif.Versus;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.NamePicker;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.Choice;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.tables.TableCells;
import org.sojourn.ui.controls.tables.TableImport;
import org.sojourn.ui.controls.tables.TablesViewModel;
import org.sojourn.ui.controls.whatif.ComparisonViews;
import org.sojourn.ui.controls.whatif.Parts;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** Results by group, their spread over the population, and the population itself. */
public final class SubgroupsPage extends PageLayout implements Page {
    private static final String GROUPS = "By group";
    private static final String SPREAD = "Spread";
    private static final String POPULATION = "Population";

    private final Workspace workspace;
    private final SubgroupsViewModel model;

    private final Choice<Versus> choice;
    private final Choice<Extra> extra;

    public SubgroupsPage(Workspace workspace) {
        this.workspace = workspace;
        model = new SubgroupsViewModel(workspace);

        choice = Parts.comparison(workspace);
        extra = new Choice<>("Show", List.of(Extra.values()), one -> one.title(workspace.project()));
        workspace.follow(project -> extra.setOptions(Extra.offeredFor(project)));
        Inspector inspector = inspector();
        HBox tools = Ui.row(8, choice, extra);
        Runnable showTools = () -> Ui.setShown(
                tools,
                model.isSetUp()
                        && List.of(GROUPS, SPREAD).contains(selectedTab().get()));
        selectedTab().addListener((property, before, tab) -> {
            setInspector(tab.equals(POPULATION) ? inspector : null);
            Ui.setShown(extra, tab.equals(SPREAD));
            showTools.run();
        });
        workspace.follow(project -> showTools.run());
        addTab(GROUPS, this::groups)
                .addTab("All strategies", () -> once(ComparisonViews.inFull(workspace, model.analysis, SideBySide::of)))
                .addTab(SPREAD, this::spread)
                .addTab(POPULATION, this::rows)
                .addTools(tools);
    }

    @Override
    public void reveal(Place place) {
        selectTab(POPULATION);
    }

    private Node groups() {
        Node verdict = Parts.verdict(model.analysis, SpreadFigures::verdict);
        return once(ComparisonViews.compared(workspace, model.analysis, SideBySide::of, choice, verdict, row -> {}));
    }

    private Node spread() {
        ChartPane chart = new ChartPane(workspace);
        ResultTableView table = new ResultTableView(workspace).fitRows(3);
        Node titled = table.withHeading();
        Parts.draw(
                model.analysis,
                subgroups -> {
                    Optional<Versus> pair = Parts.pair(choice, subgroups.project());
                    Extra shown = Objects.requireNonNull(extra.value().get());
                    Ui.setShown(titled, pair.isPresent());
                    pair.ifPresent(versus -> table.show(SpreadFigures.summary(subgroups, versus)));
                    chart.showLater(() -> pair.map(versus -> SpreadFigures.lineUp(subgroups, versus, shown))
                            .orElseGet(ComparisonViews::oneStrategy));
                },
                choice,
                extra);
        return once(new AnalysisView(workspace, model.analysis, Parts.results(chart, titled)));
    }

    private Node rows() {
        TablesViewModel table = new TablesViewModel(workspace);
        Sheet sheet = new Sheet(workspace, "Population rows", new TableCells(table));
        sheet.menu(() -> {
            Selection block = sheet.selection().get();
            return List.of(
                    Ui.menuItem("Insert a row above", () -> table.insertRow(block.top())),
                    Ui.menuItem("Delete these rows", () -> table.deleteRows(block.top(), block.bottom())),
                    Ui.menuItem("Delete these columns", () -> table.deleteColumns(block.left(), block.right())));
        });
        workspace.follow(project -> {
            table.select(model.tableIndex());
            sheet.refresh();
        });
        return Parts.once(
                workspace,
                () -> model.tableIndex() >= 0,
                sheet,
                new EmptyState(
                        Feather.USERS,
                        "No table is the population",
                        "Choose one of the project's tables on the right, or start a new one.",
                        Ui.primaryButton("New population", model::create),
                        Ui.button("Import a table…", () -> TableImport.chooseFile(workspace))));
    }

    private Inspector inspector() {
        NamePicker table = new NamePicker("Population table", "None", model::useTable);
        NamePicker weight = new NamePicker("Weight column", "Equal weights", model::weightBy);
        NamePicker group = new NamePicker("Group column", "Each row", model::groupBy);
        MenuButton add = new SearchMenu("Let a parameter differ");
        VBox faults = new VBox(4);
        Node columns = Inspector.section(
                "",
                Inspector.row("Weight by", weight),
                Inspector.row("Group by", group),
                Ui.hint(
                        "Weights may be counts or shares. Every result in the project is the weighted mean over the rows."));
        Node parameters = Inspector.section(
                "", add, Ui.hint("A column that has a parameter's name sets that parameter for each row."), faults);
        Inspector inspector =
                new Inspector("Population", Inspector.section("", Inspector.row("Table", table)), columns, parameters);
        Following.whileShown(inspector, workspace, () -> {
            Population population = model.population();
            List<String> names = Edits.inserted(model.columns(), 0, "");
            table.showOrNone(workspace.project().tables(), population.table());
            weight.showNames(names, population.weight());
            group.showNames(names, population.group());
            Ui.offer(add, model.addable(), name -> name, model::addColumn);
            add.setDisable(add.getItems().isEmpty());
            Parts.list(faults, model.faults());
            Stream.of(columns, parameters).forEach(section -> Ui.setShown(section, model.tableIndex() >= 0));
        });
        return inspector;
    }

    private Node once(Node view) {
        return Parts.once(
                workspace,
                model::isSetUp,
                view,
                new EmptyState(
                        Feather.USERS,
                        "The model is for one kind of person",
                        "A population is a table with a row for each kind of person, such as by age and sex. The model then runs for each, and gives results by group and overall.",
                        Ui.primaryButton("Set up a population", () -> selectTab(POPULATION))));
    }
}
