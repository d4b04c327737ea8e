package org.sojourn.ui.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.ModelType;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.Windows;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.workspace.PageEntry;
import org.sojourn.ui.workspace.Theme;

/**
 * Writes pictures of a project's pages, light and dark, for looking at. Run it headless, as the tests are run:
 * {@code Snapshots PROJECT FOLDER 1280x720 [PAGE[/TAB]…]}. PROJECT is a file, a model type such as {@code cohort}
 * for a new model, or {@code welcome}. With no pages named it takes them all, and the tab {@code *} is every tab.
 */
public final class Snapshots {
    private Snapshots() {}

    public static void main(String[] arguments) {
        int status = 0;
        try {
            take(arguments);
        } catch (IOException | RuntimeException | AssertionError failure) {
            failure.printStackTrace();
            status = 1;
        }
        // The headless toolkit throws on an orderly exit.
        Runtime.getRuntime().halt(status);
    }

    private static void take(String[] arguments) throws IOException {
        Path out = Files.createDirectories(Path.of(arguments[1]));
        int[] size = Stream.of(arguments[2].split("x", 2))
                .mapToInt(Integer::parseInt)
                .toArray();
        try (TestDesktop desktop = new TestDesktop(Files.createTempDirectory("sojourn"), size[0], size[1])) {
            TestDesktop.runOnFx(() -> open(desktop.windows, arguments[0]));
            desktop.settle();
            desktop.dialogs.said().forEach(System.out::println);
            MainWindow window = desktop.window();
            List<String> pages =
                    arguments.length > 3 ? List.of(arguments).subList(3, arguments.length) : pagesOf(desktop);
            for (Theme theme : Theme.values()) {
                TestDesktop.runOnFx(
                        () -> desktop.environment.preferences().theme().set(theme));
                for (String asked : pages) {
                    for (String page : expanded(desktop, asked)) {
                        show(desktop, page);
                        Path png = out.resolve(
                                (page + "-" + theme + "-" + size[0])
                                                .toLowerCase(Locale.ROOT)
                                                .replaceAll("\\W+", "-") + ".png");
                        TestDesktop.snapshot(window.stage().getScene(), png);
                        System.out.println(png);
                        TestDesktop.onFx(() -> Clipping.in(
                                                window.stage().getScene().getRoot())
                                        .toList())
                                .forEach(text -> System.out.println("  cut short: " + text));
                    }
                }
            }
        }
    }

    /** Nothing for every tab of a page that the project does not have. */
    private static List<String> expanded(TestDesktop desktop, String asked) {
        String[] parts = asked.split("/", 2);
        if (parts.length == 1 || !parts[1].equals("*")) {
            return List.of(asked);
        }
        if (!pagesOf(desktop).contains(parts[0])) {
            return List.of();
        }
        show(desktop, parts[0]);
        MainWindow window = desktop.window();
        List<String> tabs = TestDesktop.onFx(() -> window.stage().getScene().getRoot().lookupAll(".page-tab").stream()
                .filter(Node::isVisible)
                .map(tab -> parts[0] + "/" + ((ToggleButton) tab).getText())
                .toList());
        return tabs.isEmpty() ? List.of(parts[0]) : tabs;
    }

    private static void open(Windows windows, String project) {
        if (project.equals("welcome")) {
            windows.welcome();
        } else {
            Keyed.fromKey(ModelType.class, project)
                    .ifPresentOrElse(
                            type -> windows.open(Opened.fresh(Starters.of(type))),
                            () -> windows.open(Path.of(project)));
        }
    }

    private static List<String> pagesOf(TestDesktop desktop) {
        MainWindow window = desktop.window();
        return !window.hasProject()
                ? List.of("welcome")
                : desktop.environment.pages().stream()
                        .filter(page -> page.appliesTo().test(window.workspace().project()))
                        .map(PageEntry::title)
                        .toList();
    }

    private static void show(TestDesktop desktop, String pageAndTab) {
        MainWindow window = desktop.window();
        String[] parts = pageAndTab.split("/", 2);
        if (window.hasProject()) {
            TestDesktop.runOnFx(() -> window.workspace().navigator().goTo(parts[0]));
        }
        desktop.settle();
        if (parts.length > 1) {
            TestDesktop.runOnFx(() -> window.stage().getScene().getRoot().lookupAll(".page-tab").stream()
                    .map(ToggleButton.class::cast)
                    .filter(tab -> tab.getText().equals(parts[1]))
                    .forEach(ToggleButton::fire));
            desktop.settle();
        }
    }
}
