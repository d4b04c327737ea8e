package org.sojourn.ui.pages.parameters;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.edit.Things;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The page: the sheet of parameters with an inspector for those selected, and the tabs of joint draws and functions. */
public final class ParametersPage extends PageLayout implements Page {
    private static final String LIST = "Parameters";
    private static final String FUNCTIONS = "Functions";
    private static final String TOGETHER = "Drawn together";

    private final Workspace workspace;
    private final ParametersViewModel model;
    private final ParameterRows rows;
    private final Sheet sheet;
    private final TextField search = new TextField();
    private final Inspector inspector = new Inspector();
    private final ParameterForm one;
    private final ManyForm many;
    private final Node none = Inspector.section(
            "",
            Ui.hint(
                    "A parameter is a named input, such as a cost or a risk, that formulas can use and the sensitivity analyses can vary."),
            Ui.hint("Type a name in the last row, or paste rows from a spreadsheet there."));
    private final JointsView joints;
    private final FunctionsView functions;
    private final Button delete;

    private int count;

    public ParametersPage(Workspace workspace) {
        this.workspace = workspace;
        model = new ParametersViewModel(workspace);
        rows = model.rows;
        delete = Ui.iconButton("Delete the selected parameters", Feather.TRASH_2, model::delete);
        sheet = new Sheet(workspace, "Parameters", rows).menu(this::menu);
        one = new ParameterForm(workspace, model);
        many = new ManyForm(model);
        joints = new JointsView(workspace, model);
        functions = new FunctionsView(workspace);
        search.setPromptText("Search");
        search.setAccessibleText("Search parameters");
        search.setPrefWidth(150);
        search.textProperty().addListener((property, before, now) -> {
            rows.search(now);
            selectFirst();
        });
        search.setOnAction(event -> sheet.requestFocus());
        Button forAll = Ui.button(
                "Ranges…",
                () -> sheet.select(new Selection(
                        rows.rowCount() - 1, ParameterRows.columnOf("high"), 0, ParameterRows.columnOf("low"))));
        forAll.setTooltip(Ui.tooltip("Selects all that are listed, to set their ranges at once"));
        HBox tools = Ui.styled(
                new HBox(search, forAll, Ui.button("Parameter", Feather.PLUS, () -> name(model.add())), delete),
                "page-tools");
        addTab(LIST, () -> sheet)
                .addTab(TOGETHER, () -> joints)
                .addTab(FUNCTIONS, () -> functions)
                .addTools(tools);
        Ui.addStylesheet(this, ParametersPage.class, "parameters.css");
        selectedTab().subscribe(tab -> {
            setInspector(tab.equals(LIST) ? inspector : null);
            Ui.setShown(tools, tab.equals(LIST));
        });
        Ui.onKey(this, "Shortcut+F", search::requestFocus);
        sheet.selection().addListener((property, before, now) -> inspect());
        selectFirst();
        Following.whileShown(this, workspace, this::refresh);
    }

    @Override
    public void reveal(Place place) {
        if (place.part() == Part.FUNCTION) {
            selectTab(FUNCTIONS);
            functions.reveal(place);
            return;
        }
        selectTab(place.part() == Part.PARAMETER ? LIST : TOGETHER);
        if (place.part() != Part.PARAMETER) {
            joints.reveal(place);
        } else if (Things.at(workspace.project(), place).isPresent()) {
            sheet.requestFocus();
            if (rows.rowOf(place.index()) < 0) {
                search.clear();
            }
            sheet.select(rows.rowOf(place.index()), ParameterRows.columnOf(place.field()));
        }
    }

    private void selectFirst() {
        sheet.select(0, ParameterRows.VALUE);
        sheet.select(rows.parameterAt(0) < 0 ? 1 : 0, ParameterRows.VALUE);
        inspect();
    }

    /** An edit in the inspector can move the parameters to another group, or out of the search; the selection goes with them. */
    private void refresh() {
        List<Integer> kept = model.selected();
        boolean moved = count == workspace.project().parameters().size()
                && !kept.isEmpty()
                && !rows.parametersIn(sheet.selection().get()).equals(kept);
        if (moved && !sheet.isFocusWithin()) {

            if (kept.stream().anyMatch(index -> rows.rowOf(index) < 0)) {
                search.clear();
            }
            int column = sheet.selection().get().column();
            Selection block =
                    new Selection(rows.rowOf(kept.get(0)), column, rows.rowOf(kept.get(kept.size() - 1)), column);
            sheet.select(rows.parametersIn(block).equals(kept) ? block : Selection.of(block.row(), column));
        }
        inspect();
    }

    private void inspect() {
        count = workspace.project().parameters().size();
        model.select(sheet.selection().get());
        List<Integer> selected = model.selected();
        delete.setDisable(selected.isEmpty());
        Node wanted = selected.isEmpty() ? none : selected.size() == 1 ? one : many;
        if (selected.size() == 1) {
            one.show(selected.get(0));
        } else {
            many.show();
        }
        inspector.showForm(model.title(), wanted);
    }

    private List<MenuItem> menu() {
        List<Integer> selected = model.selected();
        MenuItem add = Ui.menuItem("Add parameter", () -> name(model.add()));
        return selected.isEmpty()
                ? List.of(add)
                : List.of(
                        add,
                        Ui.menuItem("Duplicate", () -> name(model.duplicate())),
                        Ui.menuItem("Delete parameter" + (selected.size() == 1 ? "" : "s"), model::delete));
    }

    private void name(Place added) {
        reveal(added);
        sheet.editAll();
    }
}
