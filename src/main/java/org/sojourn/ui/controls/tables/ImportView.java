package org.sojourn.ui.controls.tables;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.io.table.TableOptions;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The preview of an import: the table, the file behind it, and every doubt about the reading. */
public final class ImportView extends PageLayout {
    private static final int MOST_DOUBTS = 20;

    private final TableImport model;

    private final ImportForm form;
    private final PreviewGrid understood;
    private final PreviewGrid raw;
    private final VBox findings = Ui.styled(new VBox(), "import-findings");
    private final Button accept;

    public ImportView(Workspace workspace) {
        model = TableImport.of(workspace);
        understood = new PreviewGrid(workspace, "The table as understood");
        raw = new PreviewGrid(workspace, "The file's cells");
        form = new ImportForm(model);
        accept = Ui.primaryButton("Add table", model::accept);
        ScrollPane footer = Ui.styled(new ScrollPane(findings), "import-footer");
        footer.setFitToWidth(true);
        findings.setId("import-findings");
        footer.prefHeightProperty()
                .bind(findings.heightProperty().map(height -> Math.min(170, height.doubleValue() + 2)));
        addTab("As understood", () -> understood)
                .addTab("As in the file", () -> raw)
                .addTools(Ui.button("Cancel", model::cancel), accept);
        setFooter(footer);
        setInspector(form);
        model.preview().addListener((property, before, now) -> {
            if (before == null) {
                selectTab("As understood");
            }
            show(now);
        });
        model.reading().addListener((property, before, now) -> showState());
        model.name().addListener((property, before, now) -> showState());
        show(model.preview().get());
    }

    private void show(@Nullable Preview preview) {
        if (preview == null) {
            // Lets go of what may be a very large file
            understood.showTable(null, Ui.hint(""));
            raw.showCells(null, row -> true);
            return;
        }
        understood.showTable(
                preview.table(),
                preview.needsPeriod() ? periodQuestion(preview.periods()) : Ui.hint("There are no rows to show."));
        raw.showCells(preview.cells(), row -> preview.choices().lifeTable() || isRead(preview.understood(), row));
        findings.getChildren().setAll(Ui.wrapping(Ui.label(summary(preview), "import-summary")));
        preview.problems().stream()
                .filter(problem -> !preview.needsPeriod())
                .limit(MOST_DOUBTS)
                .forEach(problem -> findings.getChildren().add(finding(problem)));
        if (preview.problems().size() > MOST_DOUBTS) {
            findings.getChildren().add(Ui.hint("And " + (preview.problems().size() - MOST_DOUBTS) + " more."));
        }
        showState();
    }

    private Node periodQuestion(List<String> periods) {
        String latest = periods.get(0);
        return new EmptyState(
                Feather.CALENDAR,
                "Which period?",
                "This file has life tables for " + periods.size() + " periods. Choose here or on the right.",
                Ui.primaryButton("Use " + latest, () -> model.change(choices -> choices.withPeriod(latest))));
    }

    private void showState() {
        Preview preview = model.preview().get();
        if (preview != null) {
            form.show(preview);
        }
        accept.setText(model.reading().get() ? "Reading…" : model.replaces() ? "Replace table" : "Add table");
        accept.setDisable(!model.canAccept());
        understood.setOpacity(model.reading().get() ? 0.5 : 1);
    }

    private static boolean isRead(TableOptions understood, int row) {
        Integer first = understood.firstRow();
        Integer last = understood.lastRow();
        return Objects.equals(understood.headerRow(), row)
                || (first != null && last != null && row >= first && row <= last);
    }

    private static String summary(Preview preview) {
        String file = preview.choices().file().shortName();
        DataTable table = preview.table();
        if (table == null) {
            return file;
        }
        return (table.about().source().isEmpty() ? file : table.about().source()) + ": " + TablesViewModel.size(table);
    }

    private static Node finding(Problem problem) {
        String spot = problem.place().field();
        String where = spot.isEmpty() ? "" : spot.substring(0, 1).toUpperCase(Locale.ROOT) + spot.substring(1) + ": ";
        Label label = Ui.problem(where + problem.message(), problem.isError());
        label.setGraphic(new FontIcon(problem.isError() ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE));
        label.setGraphicTextGap(8);
        return label;
    }
}
