package org.sojourn.ui.controls.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.whatif.Versus;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.kit.Choice;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The pieces that these pages share. */
public final class Parts {
    private Parts() {}

    /** Results with a page's margins, which share its height. Tables and charts scroll by themselves. */
    public static Node results(Node... content) {
        VBox box = Ui.styled(new VBox(content), "page-content");
        Rectangle edge = new Rectangle();
        edge.widthProperty().bind(box.widthProperty());
        edge.heightProperty().bind(box.heightProperty());
        box.setClip(edge);
        box.setMinSize(0, 0);
        return box;
    }

    /** The answer in a sentence. */
    public static <T> Label verdict(Analysis<T> analysis, Function<T, String> words) {
        Label verdict = Ui.wrapping("", "verdict");
        analysis.follow((project, value) -> verdict.setText(words.apply(value)));
        return verdict;
    }

    public static <T> ResultTableView table(Workspace workspace, Analysis<T> analysis, Function<T, ResultTable> table) {
        ResultTableView view = new ResultTableView(workspace);
        analysis.follow((project, value) -> view.show(table.apply(value)));
        return view;
    }

    /** Shows {@code otherwise} until there is a set-up, so that an analysis that nobody asked for does not run and complain. */
    public static Node once(Workspace workspace, BooleanSupplier isSetUp, Node view, Node otherwise) {
        StackPane pane = new StackPane();
        pane.setMinSize(0, 0);
        workspace.follow(project -> {
            Node wanted = isSetUp.getAsBoolean() ? view : otherwise;
            if (!pane.getChildren().contains(wanted)) {
                pane.getChildren().setAll(wanted);
            }
        });
        return pane;
    }

    /** The analysis's warnings about its own set-up, which belong beside its result. */
    public static Node warnings(Analysis<?> analysis, Place.Part part) {
        VBox box = new VBox(4);
        analysis.problems()
                .addListener((property, before, now) -> list(
                        box,
                        now.stream()
                                .filter(problem ->
                                        !problem.isError() && problem.place().part() == part)
                                .map(Problem::message)
                                .toList()));
        list(box, List.of());
        return box;
    }

    public static void list(VBox box, List<String> warnings) {
        box.getChildren().clear();
        warnings.stream().distinct().limit(4).forEach(text -> {
            Label label = Ui.problem(text, false);
            label.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
            box.getChildren().add(label);
        });
        Ui.setShown(box, !warnings.isEmpty());
    }

    /** Follows the project's strategies, and hides while there is nothing to choose. */
    public static Choice<Versus> comparison(Workspace workspace) {
        Choice<Versus> choice = new Choice<>(
                "Compare",
                List.of(),
                versus -> versus.strategy() < workspace.project().strategies().size()
                        ? versus.title(workspace.project())
                        : "");
        workspace.follow(project -> {
            choice.setOptions(Versus.all(project));
            Ui.setShown(choice, project.strategies().size() > 2);
        });
        return choice;
    }

    /** The chosen pair, if the project of a result has both; a result may be older than the choice. */
    public static Optional<Versus> pair(Choice<Versus> choice, Project project) {
        return Optional.ofNullable(choice.value().get())
                .filter(versus -> versus.strategy() < project.strategies().size())
                .or(() -> Versus.all(project).stream().findFirst());
    }

    /** Draws the last result now, with each new one, and when one of the choices changes. */
    public static <T> void draw(Analysis<T> analysis, Consumer<T> drawing, Choice<?>... choices) {
        analysis.follow((project, value) -> drawing.accept(value));
        for (Choice<?> choice : choices) {
            choice.value().subscribe((before, now) -> analysis.last().ifPresent(drawing));
        }
    }

    /** Selects the cell of a place, or the first cell of the row where the place is a whole entry. */
    public static void reveal(Sheet sheet, Place place) {
        sheet.reveal(place);
        Matcher row = Pattern.compile("[0-9]+$").matcher(place.field());
        if (row.find()) {
            sheet.select(Integer.parseInt(row.group()) - 1, 0);
        }
    }

    /** A sheet as tall as its rows, whose menu can remove those that are selected. */
    public static Sheet listSheet(Workspace workspace, String name, SheetModel model, int mostRows) {
        Sheet sheet = new Sheet(workspace, name, model).fittingRows(mostRows);
        return sheet.menu(() -> {
            Selection block = sheet.selection().get();
            return List.of(Ui.menuItem(
                    block.height() == 1 ? "Remove this row" : "Remove these rows",
                    () -> new SheetEdits(workspace, model).clear(new Selection(block.top(), 0, block.bottom(), 0))));
        });
    }
}
