package org.sojourn.ui.pages.fits;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.analysis.survival.FitStudy.Candidate;
import org.sojourn.core.fitting.EventCoding;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.survival.FitFigures;
import org.sojourn.presentation.survival.FitTables;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.tables.TableImport;
import org.sojourn.ui.workspace.Workspace;

/** The charts and tables of the fit in view. Each is redrawn only while it can be seen, and only if it would differ. */
final class StudyViews {
    private static final int MOST_LANDMARKS = 8;

    /** All that the views depend on. */
    private record Shown(FitStudy study, Optional<Candidate> chosen, boolean toHorizon, List<Double> landmarks) {}

    private final Workspace workspace;
    private final FitsViewModel model;
    private final BooleanProperty toHorizon = new SimpleBooleanProperty(true);
    private final ObjectProperty<List<Double>> landmarks = new SimpleObjectProperty<>(List.of());

    StudyViews(Workspace workspace, FitsViewModel model) {
        this.workspace = workspace;
        this.model = model;
    }

    /** The table of families with its tools, and how to bring it up to date. */
    private record Families(VBox view, Consumer<Shown> show) {}

    /** A chart above the table of families. */
    Node chart(Function<FitFigures, Figure> figure) {
        ChartPane chart = new ChartPane(workspace);
        CheckBox horizon = new CheckBox("Draw to the horizon");
        horizon.selectedProperty().bindBidirectional(toHorizon);
        Families families = families(horizon);
        SplitPane split =
                Ui.styled(new SplitPane(Ui.styled(new VBox(chart), "fit-chart"), families.view()), "fit-split");
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.66);
        return following(split, shown -> {
            chart.showLater(() -> figure.apply(new FitFigures(shown.study(), shown.chosen(), shown.toHorizon())));
            families.show().accept(shown);
            Ui.setShown(horizon, !shown.study().candidates().isEmpty());
        });
    }

    /** The table of families with the page to itself. */
    Node allFamilies() {
        Families families = families();
        return following(Ui.styled(families.view(), "alone"), families.show());
    }

    private Families families(Node... more) {
        ResultTableView table = new ResultTableView(workspace).compact();
        IntegerProperty selectedRow = new SimpleIntegerProperty(-1);
        table.onSelect(row -> {
            selectedRow.set(row);
            model.study()
                    .filter(study -> row < study.candidates().size())
                    .ifPresent(study -> model.pick(study.candidates().get(row).choice()));
        });
        CommitField years = new CommitField(
                        "Landmark years", text -> landmarks.set(years(text).orElse(List.of())))
                .outsideProject()
                .accepting(text -> years(text).isPresent(), "Type years, such as 1, 5, 10.");
        years.setPrefColumnCount(7);
        HBox tools = Ui.styled(new HBox(more), "fit-table-tools");
        tools.getChildren().addAll(Ui.caption("Landmarks"), Ui.styled(years, Styles.SMALL));
        return new Families(Ui.styled(table.withHeading(tools), "fit-families"), shown -> {
            int chosenRow =
                    shown.chosen().map(shown.study().candidates()::indexOf).orElse(-1);
            if (selectedRow.get() >= 0 && selectedRow.get() != chosenRow) {
                // Emptying it drops a selection that would now mark another family than the chosen one.
                selectedRow.set(-1);
                table.show(ResultTable.EMPTY);
            }
            table.show(FitTables.comparison(shown.study(), shown.chosen(), shown.landmarks()));
            if (selectedRow.get() < 0) {
                table.reveal(chosenRow);
            }
            years.show(shown.landmarks().stream().map(Numbers::brief).collect(Collectors.joining(", ")));
        });
    }

    Node coefficients() {
        ResultTableView estimates = new ResultTableView(workspace).fitRows(10);
        ResultTableView covariance = new ResultTableView(workspace).fitRows(10);
        Label summary = Ui.hint("");
        VBox titled = covariance.withHeading();
        return following(Ui.scrolling(new VBox(8, estimates.withHeading(), summary), titled), shown -> {
            Optional<Fitted> fitted = model.made().flatMap(Checked::value);
            String title =
                    shown.chosen().map(candidate -> candidate.choice().label()).orElse("Coefficients");
            estimates.show(fitted.map(made -> FitTables.coefficients(title, made))
                    .orElse(ResultTable.titled(title).build()));
            covariance.show(fitted.map(FitTables::covariance).orElse(ResultTable.EMPTY));
            summary.setText(fitted.map(FitTables::summary).orElse("This family has no estimates."));
            Ui.setShown(titled, fitted.flatMap(Fitted::estimates).isPresent());
        });
    }

    private Node following(Node content, Consumer<Shown> show) {
        StackPane holder = new StackPane(content);
        ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
        shown.addListener((property, before, now) -> now.ifPresent(latest -> {
            boolean isEmpty =
                    latest.study().best().isEmpty() && latest.study().own().failed();
            Node wanted = isEmpty ? nothing(latest.study()) : content;
            if (!holder.getChildren().contains(wanted)) {
                holder.getChildren().setAll(wanted);
            }
            if (!isEmpty) {
                show.accept(latest);
            }
        }));
        Runnable refresh = () -> {
            if (holder.getScene() != null) {
                shown.set(model.study().map(this::shown));
            }
        };
        model.follow(refresh);
        Stream.<javafx.beans.Observable>of(toHorizon, landmarks, holder.sceneProperty())
                .forEach(source -> source.addListener(changed -> refresh.run()));
        return new AnalysisView(workspace, model.analysis(), holder);
    }

    private Shown shown(FitStudy study) {
        List<Double> years = landmarks.get().isEmpty() ? FitTables.landmarks(study.horizon()) : landmarks.get();
        return new Shown(study, model.chosen(), toHorizon.get(), years);
    }

    private Node nothing(FitStudy study) {
        if (model.table().isEmpty() && model.isDraft()) {
            return new EmptyState(
                    Feather.TRENDING_DOWN,
                    "Fit curves to a trial's data",
                    "Import a table with a row for each patient: a time, and whether it ended in the event. Or choose a table on the right.",
                    Ui.primaryButton("Import a table…", () -> TableImport.chooseFile(workspace)));
        }
        Problem first = study.own().problems().get(0);
        boolean isAsked = first.place().field().equals("event")
                && model.table()
                        .flatMap(table -> table.column(FitForm.of(study.fit()).second()))
                        .filter(column -> !EventCoding.isKnown(column)
                                && !EventCoding.codes(column).isEmpty())
                        .isPresent();
        return isAsked
                ? new EmptyState(
                        Feather.HELP_CIRCLE,
                        "What do the event column's codes mean?",
                        "It does not hold 1 and 0, true and false, or yes and no. Answer below.")
                : new EmptyState(Feather.SLIDERS, "This cannot be fitted yet", first.message());
    }

    private static Optional<List<Double>> years(String text) {
        List<Double> years = Stream.of(text.strip().split("[,;]?\\s+|;", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Typed.number(word).map(TypedNumber::value).orElse(Double.NaN))
                .toList();
        return Optional.of(years)
                .filter(all -> all.size() <= MOST_LANDMARKS && all.stream().allMatch(year -> year > 0));
    }
}
