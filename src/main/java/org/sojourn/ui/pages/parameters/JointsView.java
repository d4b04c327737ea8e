package org.sojourn.ui.pages.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.workspace.Workspace;

/** The tab of parameters that are drawn together: a card for each joint draw, then the correlations. */
final class JointsView extends BorderPane {
    private static final int ROWS = 14;

    private final Workspace workspace;
    private final ParametersViewModel model;
    private final VBox cards = Ui.styled(new VBox(), "joint-cards");
    private final Sheet correlations;
    private final ScrollPane scroller;
    private final List<Runnable> refreshers = new ArrayList<>();
    private List<String> kinds = List.of();

    JointsView(Workspace workspace, ParametersViewModel model) {
        this.model = model;
        this.workspace = workspace;
        correlations = new Sheet(workspace, "Correlations", new CorrelationRows(workspace)).fittingRows(ROWS);
        Button shares = adder("Dirichlet group", () -> new Joint.Dirichlet(List.of(), List.of()));
        Button matrix = adder("Covariance matrix", () -> new Joint.Multinormal(List.of(), List.of()));
        Button samples = adder(
                "Table of samples",
                () -> new Joint.Samples(workspace.project().tables().get(0).name()));
        Label noTables = Ui.hint("For draws made elsewhere, first import them on the Data tables page.");
        FlowPane adders = new FlowPane(8, 8, shares, matrix, samples, noTables);
        scroller = Ui.scrolling(
                Ui.hint(
                        "The probabilistic analysis draws each parameter on its own, unless it is tied to others here."),
                adders,
                cards,
                Ui.styled(
                        new VBox(
                                Ui.heading("Correlations"),
                                Ui.hint(
                                        "Each parameter keeps its own distribution, and the draws of a pair rise and fall together. Only parameters with a distribution can be chosen."),
                                correlations),
                        "joint-card"));
        setCenter(scroller);
        Following.whileShown(this, workspace, () -> {
            samples.setDisable(workspace.project().tables().isEmpty());
            Ui.setShown(noTables, samples.isDisable());
            refresh();
        });
    }

    void reveal(Place place) {
        refresh();
        boolean isCard = place.part() == Part.JOINT && place.index() >= 0 && place.index() < kinds.size();
        // An empty one needs its first parameter before anything else.
        Project project = workspace.project();
        boolean isEmpty = isCard
                && project.psa()
                        .joint()
                        .get(place.index())
                        .members(project.tables())
                        .isEmpty();
        Node target = isCard ? cards.getChildren().get(place.index()) : correlations;
        applyCss();
        layout();
        Ui.scrollTo(scroller, target);
        if (target.lookup(".sheet") instanceof Sheet sheet && (isEmpty || !sheet.reveal(place))) {
            sheet.requestFocus();
        }
    }

    private Button adder(String title, Supplier<Joint> joint) {
        return Ui.button(title, Feather.PLUS, () -> model.addJoint(joint.get()));
    }

    private void refresh() {
        List<Joint> joints = workspace.project().psa().joint();
        List<String> now =
                joints.stream().map(joint -> joint.getClass().getName()).toList();
        if (!now.equals(kinds)) {
            kinds = now;
            refreshers.clear();
            cards.getChildren()
                    .setAll(IntStream.range(0, joints.size())
                            .mapToObj(i -> card(i, joints.get(i)))
                            .toList());
        }
        Ui.setShown(cards, !joints.isEmpty());
        List.copyOf(refreshers).forEach(Runnable::run);
    }

    private Node card(int index, Joint joint) {
        if (joint instanceof Joint.Dirichlet) {
            return card(
                    index,
                    "Dirichlet group",
                    "Shares that add up to 1 in every draw, such as the ways out of a state. Give the number of people seen to go each way.",
                    new Sheet(workspace, "Dirichlet group " + (index + 1), new DirichletRows(workspace, index))
                            .fittingRows(ROWS));
        }
        if (joint instanceof Joint.Multinormal) {
            return card(
                    index,
                    "Covariance matrix",
                    "A multivariate normal around the parameters' values, as for the coefficients of a regression. Variances stand on the diagonal; type or paste either triangle.",
                    new Sheet(workspace, "Covariance matrix " + (index + 1), new CovarianceRows(workspace, index))
                            .fittingRows(ROWS));
        }
        return card(
                index,
                "Table of samples",
                "Each row of the table is one draw, as from a calibration or a Bayesian model. Its columns are named as the parameters that they set.",
                samples(index));
    }

    private Node card(int index, String title, String explanation, Node content) {
        Place place = Place.numbered(Part.JOINT, index);
        Label problems = Ui.wrapping(new Label());
        refreshers.add(() -> {
            List<Problem> found = workspace.problemsAt(place);
            Ui.say(
                    problems,
                    found.stream().map(Problem::message).distinct().limit(3).collect(Collectors.joining("\n")));
            problems.getStyleClass()
                    .setAll("label", found.stream().anyMatch(Problem::isError) ? "error-text" : "warning-text");
        });
        Button delete = Ui.iconButton(
                "Delete joint draw " + (index + 1), Feather.TRASH_2, () -> Deleting.ask(workspace, List.of(place)));
        HBox head = Ui.row(0, Ui.heading((index + 1) + ". " + title), Ui.spacer(), delete);
        return Ui.styled(new VBox(head, Ui.hint(explanation), content, problems), "joint-card");
    }

    private Node samples(int index) {
        MenuButton table = new SearchMenu();
        Label sets = Ui.hint("");
        refreshers.add(() -> {
            Project project = workspace.project();
            Joint.Samples joint = (Joint.Samples) project.psa().joint().get(index);
            table.setText("Table: " + joint.table());
            Ui.offer(table, Named.names(project.tables()), name -> name, name -> model.setSamples(index, name));
            String names = joint.members(project.tables()).stream()
                    .filter(name -> Named.indexOf(TableInputs.allParameters(project), name) >= 0)
                    .collect(Collectors.joining(", "));
            sets.setText(names.isEmpty() ? "" : "Sets " + names + ".");
        });
        return new VBox(6, table, sets);
    }
}
