package org.sojourn.ui.pages.report;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.export.formats.Formats;
import org.sojourn.ui.controls.exporting.Exporting;
import org.sojourn.ui.controls.kit.CommitArea;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The author's passages, in the report's order, beside the list of its sections. */
public final class ReportPage extends PageLayout implements Page {
    private static final double WIDEST_TEXT = 820;

    private final Workspace workspace;
    private final ReportViewModel model;
    private final List<Runnable> refreshers = new ArrayList<>();

    public ReportPage(Workspace workspace) {
        this.workspace = workspace;
        model = new ReportViewModel(workspace);
        setContent("Report", Ui.scrolling(passages()));
        Label progress = Ui.caption("");
        refreshers.add(() -> progress.setText(model.progress()));
        addTools(
                progress,
                Ui.button("Export as a web page…", () -> export("html")),
                Ui.primaryButton("Export for Word…", () -> export("docx")));
        Node[] choices = Stream.of(ReportSection.values()).map(this::choice).toArray(Node[]::new);
        Label always = Ui.hint("Any warnings, the version, the seed and a hash of the project are always included.");
        setInspector(new Inspector("Sections", Inspector.section("", choices), Inspector.section("", always)));
        setId("report");
        model.inView.bind(sceneProperty().isNotNull());
        model.follow(() -> refreshers.forEach(Runnable::run));
    }

    private Node passages() {
        VBox all = new VBox(
                14,
                Ui.hint(
                        "Sojourn writes the settings, the inputs and the results. The passages here are what only you can say. "
                                + "Any may stay empty: the report ends with a table of where each item of the CHEERS 2022 checklist is, or that it is not yet written."));
        all.setMaxWidth(WIDEST_TEXT);
        Stream.of(AuthorText.values())
                .collect(Collectors.groupingBy(AuthorText::section, TreeMap::new, Collectors.toList()))
                .forEach((section, passages) -> {
                    Label heading = Ui.heading("");
                    refreshers.add(() -> heading.setText(
                            section.title() + (model.isLeftOut(section) ? " (left out of the report)" : "")));
                    VBox.setMargin(heading, new Insets(10, 0, 0, 0));
                    all.getChildren().add(heading);
                    passages.forEach(passage -> all.getChildren().add(editor(passage)));
                });
        return all;
    }

    private Node editor(AuthorText passage) {
        CommitArea area = new CommitArea(passage.title(), 2, text -> model.write(passage, text));
        area.setAccessibleHelp(passage.prompt());
        refreshers.add(() -> area.show(model.text(passage)));
        HBox title = new HBox(
                Ui.label(passage.title(), Styles.TEXT_BOLD), Ui.spacer(), Ui.caption(ReportViewModel.item(passage)));
        return new VBox(3, title, Ui.hint(passage.prompt()), area);
    }

    private Node choice(ReportSection section) {
        CheckBox box = new CheckBox(section.title());
        box.setWrapText(true);
        box.setOnAction(event -> model.include(section, box.isSelected()));
        Label why = Ui.hint("");
        VBox.setMargin(why, new Insets(0, 0, 0, 24));
        refreshers.add(() -> {
            Optional<String> lack = model.lack(section);
            box.setSelected(model.isIncluded(section));
            box.setDisable(lack.isPresent());
            Ui.say(why, lack.orElse(""));
        });
        return new VBox(box, why);
    }

    private void export(String format) {
        Ui.commitTyping(getScene());
        Exporting.start(workspace, Formats.withKey(format).orElseThrow());
    }
}
