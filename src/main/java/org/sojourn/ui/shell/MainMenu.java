package org.sojourn.ui.shell;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.shell.help.AboutBox;
import org.sojourn.ui.shell.help.FunctionReference;
import org.sojourn.ui.shell.help.ManualView;
import org.sojourn.ui.workspace.MenuEntry;
import org.sojourn.ui.workspace.MenuEntry.Heading;
import org.sojourn.ui.workspace.PageEntry;
import org.sojourn.ui.workspace.Theme;
import org.sojourn.ui.workspace.Workspace;

/** The menu bar: the window's own items around those that features add. On macOS it is the system's. */
final class MainMenu extends HBox {
    private final Windows windows;
    private final MainWindow window;
    private final Environment environment;
    private final Map<Heading, Menu> menus = new EnumMap<>(Heading.class);
    private final Label fileName = Ui.caption("");
    private final Label busy = Ui.label("", "busy");

    MainMenu(Windows windows, MainWindow window) {
        this.windows = windows;
        this.window = window;
        environment = windows.environment();
        for (Heading heading : Heading.values()) {
            String title =
                    heading.name().charAt(0) + heading.name().substring(1).toLowerCase(Locale.ROOT);
            menus.put(heading, new Menu(heading == Heading.EXPORT ? "E_xport" : "_" + title));
        }
        addFileItems();
        window.session().ifPresent(this::addProjectItems);
        addClosingItems();
        addThemeItem();
        add(Heading.HELP, "Manual", "F1", () -> ManualView.show(environment.tasks()));
        add(
                Heading.HELP,
                "Functions",
                "Shift+F1",
                () -> FunctionReference.show(window.session()
                        .map(open -> open.view().workspace().project().functions())
                        .orElse(List.of())));
        add(Heading.HELP, "About Sojourn", "", () -> AboutBox.show(window.stage(), environment.userFolder()));

        MenuBar bar = new MenuBar();
        menus.values().stream().filter(menu -> !menu.getItems().isEmpty()).forEach(bar.getMenus()::add);
        bar.setUseSystemMenuBar(true);
        setHgrow(bar, Priority.ALWAYS);
        setId("menu-row");
        getChildren().addAll(bar, busy, fileName);
        busy.textProperty().bind(windows.busyWith().when(sceneProperty().isNotNull()));
        bar.setMinWidth(USE_PREF_SIZE);
    }

    void showFileName(String text) {
        fileName.setText(text);
    }

    private void addFileItems() {
        add(Heading.FILE, "New…", "Shortcut+N", windows::welcome);
        add(Heading.FILE, "Open…", "Shortcut+O", windows::chooseAndOpen);
        Menu recent = new Menu("Open recent");
        Runnable listRecent = () -> {
            List<Path> files = environment.preferences().recentFiles().get();
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> Ui.menuItem(file.toString(), () -> windows.open(file)))
                            .toList());
            recent.setDisable(files.isEmpty());
        };
        listRecent.run();
        menu(Heading.FILE).setOnShowing(event -> listRecent.run());
        menu(Heading.FILE).getItems().add(recent);
        add(Heading.FILE, ModelImport.TITLE, "", () -> ModelImport.choose(windows));
    }

    private void addProjectItems(MainWindow.Session session) {
        ProjectView view = session.view();
        Workspace workspace = view.workspace();
        Runnable saved = () -> view.announce("Saved " + session.file().name());
        separate(Heading.FILE);
        add(Heading.FILE, "Save", "Shortcut+S", () -> session.file().save(saved));
        add(Heading.FILE, "Save as…", "Shortcut+Shift+S", () -> session.file().saveAs(saved));
        menu(Heading.EDIT)
                .getItems()
                .addAll(EditItems.of(workspace, view, window.stage().getScene()));

        add(Heading.VIEW, "Next page", "Ctrl+Page Down", () -> view.turnPage(1));
        add(Heading.VIEW, "Previous page", "Ctrl+Page Up", () -> view.turnPage(-1));
        add(Heading.VIEW, "Go to the page list", "F6", view::focusPageList);
        add(Heading.VIEW, "Problems", "F8", view::toggleProblems);
        separate(Heading.FILE);
        add(Heading.ANALYSIS, "Run what is waiting", "F5", workspace::runWaiting);
        separate(Heading.ANALYSIS);
        for (PageEntry page : environment.pages()) {
            Heading heading = page.section() == PageEntry.Section.MODEL ? Heading.MODEL : Heading.ANALYSIS;
            MenuItem item = add(heading, page.title(), "", () -> view.goTo(page.title()));
            workspace.follow(project -> item.setVisible(page.appliesTo().test(project)));
        }
        Set<Heading> begun = EnumSet.noneOf(Heading.class);
        for (MenuEntry entry : environment.menuEntries()) {
            if (begun.add(entry.menu())) {
                separate(entry.menu());
            }
            add(entry.menu(), entry.title(), "", () -> entry.action().accept(workspace));
        }
    }

    private void addClosingItems() {
        separate(Heading.FILE);
        add(Heading.FILE, "Close", "Shortcut+W", window::closeProject);
        add(Heading.FILE, "Quit", "Shortcut+Q", windows::quit);
    }

    private void addThemeItem() {
        ObjectProperty<Theme> theme = environment.preferences().theme();
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        dark.setOnAction(event -> theme.set(theme.get().isDark() ? Theme.LIGHT : Theme.DARK));
        menu(Heading.VIEW).setOnShowing(event -> dark.setSelected(theme.get().isDark()));
        separate(Heading.VIEW);
        menu(Heading.VIEW).getItems().add(dark);
    }

    private MenuItem add(Heading heading, String title, String shortcut, Runnable action) {
        MenuItem item = Ui.menuItem(title, () -> {
            Ui.commitTyping(window.stage().getScene());
            action.run();
        });
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        menu(heading).getItems().add(item);
        return item;
    }

    private void separate(Heading heading) {
        List<MenuItem> items = menu(heading).getItems();
        if (!items.isEmpty() && !(items.get(items.size() - 1) instanceof SeparatorMenuItem)) {
            items.add(new SeparatorMenuItem());
        }
    }

    private Menu menu(Heading heading) {
        return Objects.requireNonNull(menus.get(heading));
    }
}
