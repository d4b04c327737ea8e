package org.sojourn.ui.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.kit.SidePane;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Navigator;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.PageEntry;
import org.sojourn.ui.workspace.Workspace;

/** A project's part of its window: the page list, the page in view, the answer and the status bar. */
final class ProjectView extends BorderPane implements Navigator {
    private final Windows windows;
    private final Workspace workspace;
    private final Consumer<Boolean> onFillWindow;
    private final Map<PageEntry, Page> built = new HashMap<>();
    private final BorderPane body = new BorderPane();
    private final PageList pageList = new PageList(this::show);
    private final Notices news;
    private final StatusLine statusBar;
    private List<PageEntry> listed = List.of();
    private @Nullable PageEntry current;

    ProjectView(Windows windows, Document document, Dialogs dialogs, Consumer<Boolean> onFillWindow) {
        this.windows = windows;
        this.onFillWindow = onFillWindow;
        Environment environment = windows.environment();
        workspace = new Workspace(document, environment.tasks(), dialogs, this, environment.preferences());
        statusBar = new StatusLine(workspace);
        news = Notices.news(document);
        body.setCenter(news);
        body.setBottom(new VBox(new AnswerStrip(workspace), statusBar));
        body.setMinSize(0, 0);
        setMinSize(0, 0);
        setLeft(pageList);
        setCenter(body);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !pageList.isVisible()) {
                fillWindow(false);
            }
        });
        document.follow(this::listPages);
        workspace.problems().subscribe(problems -> countProblems());
    }

    Workspace workspace() {
        return workspace;
    }

    void toggleProblems() {
        statusBar.problemsOpen().set(!statusBar.problemsOpen().get());
    }

    void focusPageList() {
        pageList.focus();
    }

    /** Shows the next page, or with -1 the one before. */
    void turnPage(int by) {
        show(listed.get(Math.floorMod(listed.indexOf(current) + by, listed.size())));
    }

    void close() {
        currentPage().ifPresent(Page::hidden);
        workspace.close();
    }

    @Override
    public void goTo(Place wanted) {
        Place place = TableInputs.inTable(workspace.project(), wanted);
        Optional<PageEntry> editor = editorOf(place);
        statusBar.problemsOpen().set(editor.isEmpty());
        editor.ifPresent(entry -> {
            show(entry);
            Page page = currentPage().orElseThrow();
            // A page shown for the first time has no skins or sizes yet, and could not scroll.
            applyCss();
            page.view().lookupAll(".master-detail-pane").forEach(pane -> ((SidePane) pane).open());
            layout();
            page.reveal(place);
        });
    }

    @Override
    public void goTo(String pageTitle) {
        listed.stream()
                .filter(entry -> entry.title().equals(pageTitle))
                .findFirst()
                .ifPresentOrElse(this::show, () -> announce("This kind of model has no " + pageTitle + " page."));
    }

    @Override
    public void fillWindow(boolean fill) {
        Ui.setShown(pageList, !fill);
        Ui.setShown(body.getBottom(), !fill);
        onFillWindow.accept(fill);
    }

    @Override
    public void announce(String message) {
        news.say(message);
    }

    private void listPages(Project project) {
        List<PageEntry> applying = windows.environment().pages().stream()
                .filter(entry -> entry.appliesTo().test(project))
                .sorted(Comparator.comparing(PageEntry::section))
                .toList();
        if (!applying.equals(listed)) {
            listed = applying;
            pageList.list(listed);
            countProblems();
            show(current != null && listed.contains(current) ? current : listed.get(0));
        }
    }

    private void countProblems() {
        Map<PageEntry, List<Problem>> byPage = new HashMap<>();
        for (Problem problem : workspace.problems().get()) {
            editorsOf(problem.place()).forEach(entry -> byPage.computeIfAbsent(entry, key -> new ArrayList<>())
                    .add(problem));
        }
        pageList.mark(byPage);
    }

    /** The page in view, if it is one of several that edit the place. */
    private Optional<PageEntry> editorOf(Place place) {
        return editorsOf(place).min(Comparator.comparing(entry -> !entry.equals(current)));
    }

    private Stream<PageEntry> editorsOf(Place place) {
        return listed.stream().filter(entry -> entry.edits().test(TableInputs.inTable(workspace.project(), place)));
    }

    private Optional<Page> currentPage() {
        return Optional.ofNullable(current).map(built::get);
    }

    private void show(PageEntry entry) {
        if (!entry.equals(current)) {
            if (getScene() != null) {
                Ui.commitTyping(getScene());
            }
            Page page = built.containsKey(entry)
                    ? built.get(entry)
                    : entry.factory().apply(workspace);
            built.put(entry, page);
            currentPage().ifPresent(Page::hidden);
            current = entry;
            if (!pageList.isVisible()) {
                fillWindow(false);
            }
            if (page.view() instanceof Region region) {
                // A page that wants more room must not push the answer out of the window.
                region.setMinSize(0, 0);
            }
            news.setContent(page.view());
            // Until it has its skins, a page's content is not in the scene and its analysis does not start.
            page.view().applyCss();
            statusBar.textProperty().bind(page.status());
            page.shown();
        }
        pageList.select(entry);
    }
}
