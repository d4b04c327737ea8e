package org.sojourn.ui.shell.help;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.shell.help.Manual.Chapter;
import org.sojourn.ui.workspace.Tasks;

/** The manual, with its contents and a search. It needs neither a network nor a browser. */
public final class ManualView extends HelpWindow {
    private final List<Chapter> chapters;

    private final ListView<String> contents = new ListView<>();
    private final ScrollPane reader = new ScrollPane();

    private ManualView(List<Chapter> chapters) {
        super("Manual", "half-cycle");
        this.chapters = chapters;
        setId("manual");
        Ui.addStylesheet(this, ManualView.class, "manual.css");

        contents.setAccessibleText("Contents");
        contents.getStyleClass().add("contents");
        reader.setAccessibleText("Page");
        reader.setFitToWidth(true);
        reader.setFocusTraversable(true);
        setLeft(contents);
        contents.getSelectionModel().selectedItemProperty().subscribe((before, title) -> chapters.stream()
                .filter(chapter -> chapter.title().equals(title))
                .forEach(this::read));
        search.textProperty().subscribe(text -> list());
    }

    public static void show(Tasks tasks) {
        tasks.run(Manual::read, chapters -> show("Manual", () -> new Scene(new ManualView(chapters), 1100, 660)));
    }

    private String sought() {
        return search.getText().strip();
    }

    private void list() {
        String current = contents.getSelectionModel().getSelectedItem();

        contents.getSelectionModel().clearSelection();
        Stream<Chapter> found = chapters.stream().filter(chapter -> chapter.mentions(sought()));
        contents.getItems().setAll(found.map(Chapter::title).toList());
        if (contents.getItems().isEmpty()) {
            setCenter(new EmptyState(Feather.SEARCH, "Nothing matches", "Try one word, or a part of it."));
        } else {
            contents.getSelectionModel().select(Math.max(0, contents.getItems().indexOf(current)));
        }
    }

    private void read(Chapter chapter) {
        setCenter(reader);
        reader.setContent(new MarkdownView(chapter.markdown(), sought(), this::follow));
        scrollTo("");
    }

    private void follow(String address) {
        String[] parts = address.split("#", 2);
        search.clear();
        chapters.stream()
                .filter(chapter -> chapter.file().equals(parts[0]))
                .forEach(chapter -> contents.getSelectionModel().select(chapter.title()));
        scrollTo(parts.length > 1 ? parts[1] : "");
    }

    private void scrollTo(String anchor) {
        reader.setVvalue(0);
        MarkdownView page = (MarkdownView) reader.getContent();
        page.placeOf(anchor).ifPresent(place -> {
            applyCss();
            layout();
            double top = page.sceneToLocal(place.localToScene(0, 0)).getY() - 16;
            double hidden =
                    Math.max(1, page.getHeight() - reader.getViewportBounds().getHeight());
            reader.setVvalue(Math.max(0, Math.min(1, top / hidden)));
        });
    }
}
