package org.sojourn.ui.pages.fits;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.survival.FitFigures;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The Survival fits page. Curves, regressions and the rebuilding of patients each have a layout of their own. */
public final class FitsPage implements Page {
    public static final String TITLE = "Survival fits";

    private final Workspace workspace;
    private final FitsViewModel model;
    private final BorderPane root = new BorderPane();
    private final Node inspector;
    private final PageLayout curves = new PageLayout();
    private final PageLayout regression;
    private final SearchMenu chooser = new SearchMenu();
    private final MenuButton adder = new MenuButton("New");
    private final Picker<Integer> strategy;
    private final HBox tools = Ui.styled(new HBox(), "page-tools");
    private final VBox below;
    private @Nullable RebuildView rebuilding;
    private boolean isRebuilding;

    public FitsPage(Workspace workspace) {
        this.workspace = workspace;
        model = new FitsViewModel(workspace);
        inspector = new FitInspector(workspace, model);
        UseBar bar = new UseBar(workspace, model);
        strategy = new Picker<>("Strategy shown", model::setStrategy);
        below = new VBox(new Notices(workspace, model), bar);
        StudyViews views = new StudyViews(workspace, model);
        curves.addTab("Survival", () -> views.chart(FitFigures::survival))
                .addTab("Hazard", () -> views.chart(FitFigures::hazard))
                .addTab("Log-log", () -> views.chart(FitFigures::logCumulativeHazard))
                .addTab("Families", views::allFamilies)
                .addTab("Coefficients", views::coefficients);
        regression = new PageLayout("Regression", views.coefficients());
        strategy.setPrefWidth(190);
        bar.getChildren().add(1, strategy);
        buildTools();
        Ui.addStylesheet(root, FitsPage.class, "fits.css");
        model.follow(this::refresh);
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void reveal(Place place) {
        if (place.index() >= 0) {
            isRebuilding = false;
            model.select(place.index());
            refresh();
        }
    }

    private void buildTools() {
        chooser.setAccessibleText("The project's fits");
        chooser.setMaxWidth(190);
        adder.setMinWidth(Region.USE_PREF_SIZE);
        for (FitMethod.Kind kind : FitMethod.Kind.values()) {
            adder.getItems().add(Ui.menuItem(kind.title(), () -> model.startDraft(kind)));
        }
        adder.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Ui.menuItem("Patients from a published curve…", () -> setRebuilding(true)));
        tools.getChildren().addAll(chooser, adder);
    }

    private void setRebuilding(boolean wanted) {
        isRebuilding = wanted;
        if (rebuilding == null) {
            rebuilding = new RebuildView(workspace, model, () -> setRebuilding(false));
        }
        refresh();
    }

    private void refresh() {
        PageLayout layout = model.fit().method().kind().isCurve() ? curves : regression;
        if (isRebuilding && rebuilding != null) {
            root.setCenter(rebuilding.view());

        } else if (!layout.equals(root.getCenter())) {
            curves.setFooter(null);
            regression.setFooter(null);
            layout.setFooter(below);
            if (tools.getParent() instanceof Pane holder) {
                holder.getChildren().remove(tools);
            }
            root.setCenter(layout.addTools(tools));
            curves.setInspector(null);
            regression.setInspector(null);
            layout.setInspector(inspector);
        }
        List<Fit> fits = workspace.project().fits();
        chooser.setText(
                model.isDraft()
                        ? "Fits (" + fits.size() + ")"
                        : "Fit: " + model.fit().name());
        Ui.setShown(chooser, !fits.isEmpty());
        chooser.offer(fits.stream().map(FitsPage::describe).toList(), model.index(), model::select);
        List<String> titles = workspace.project().strategies().stream()
                .map(one -> "Show " + one.title())
                .toList();
        List<Integer> positions = IntStream.range(0, titles.size()).boxed().toList();
        strategy.show(positions, i -> i < titles.size() ? titles.get(i) : "", model.strategy());
        Ui.setShown(strategy, model.differsByStrategy() && layout.equals(curves));
    }

    private static String describe(Fit fit) {
        String kind = FamilyChoice.of(fit)
                .map(FamilyChoice::label)
                .orElse(fit.method().kind().title());
        return fit.name() + "  ·  " + kind + " on " + fit.table();
    }
}
