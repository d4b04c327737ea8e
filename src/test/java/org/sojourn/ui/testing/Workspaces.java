package org.sojourn.ui.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Remembered;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Theme;
import org.sojourn.ui.workspace.Workspace;

/** Workspaces for testing view-models: no window, no threads, and each result there as soon as the edit returns. */
public final class Workspaces {
    private Workspaces() {}

    public static Workspace of(Project project) {
        return of(project, new FakeDialogs());
    }

    public static Workspace of(Project project, Dialogs dialogs) {
        return of(project, dialogs, TestTasks.sameThread());
    }

    public static Workspace of(Project project, Dialogs dialogs, Tasks tasks) {
        return new Workspace(new Document(project), tasks, dialogs, new FakeNavigator(), new InMemory());
    }

    /** The new strategy adds {@code price} (500) and {@code gain} (2 QALYs, at 1,000 each), so sums can be done by hand. */
    public static Project priced() {
        return Projects.cohort(
                """
                'settings': {'horizon': 1, 'wtp': 1000}, 'states': [{'name': 'all'}],
                'strategies': [{'name': 'old'}, {'name': 'new', 'start_values': {'cost': 'price', 'qaly': 'gain'}}],
                'parameters': [{'name': 'price', 'value': 500}, {'name': 'gain', 'value': 2}]""");
    }

    public static List<String> column(SheetModel cells, int column) {
        return IntStream.range(0, cells.rowCount())
                .mapToObj(row -> cells.cell(row, column).text())
                .toList();
    }

    private static final class InMemory implements Remembered {
        private final ObservableValue<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
        private final Map<String, String> texts = new HashMap<>();

        @Override
        public ObservableValue<Theme> theme() {
            return theme;
        }

        @Override
        public Optional<String> recall(String key) {
            return Optional.ofNullable(texts.get(key));
        }

        @Override
        public void remember(String key, String text) {
            texts.put(key, text);
        }
    }
}
