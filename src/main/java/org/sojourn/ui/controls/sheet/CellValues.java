package org.sojourn.ui.controls.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.Expectation;
import org.sojourn.ui.controls.formula.LiveValues;
import org.sojourn.ui.controls.formula.Reading;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.workspace.Workspace;

/** The values of the formulas in view, worked out in the background. An old one stands in until the new one comes. */
final class CellValues {
    private record Key(String text, Expectation expected) {}

    private final Workspace workspace;
    private final LiveValues.Asker asker;
    private final Runnable redraw;
    private final Set<Key> wanted = new HashSet<>();
    private final Map<Key, Reading> known = new HashMap<>();
    private Set<Key> asked = Set.of();
    private @Nullable Project askedOf;
    private @Nullable Project knownOf;

    CellValues(Workspace workspace, Runnable redraw) {
        this.workspace = workspace;
        this.asker = LiveValues.asker(workspace);
        this.redraw = redraw;
    }

    static boolean hasValue(Cell cell) {
        return cell.kind() == Cell.Kind.FORMULA
                && !cell.text().isBlank()
                && !Typed.isPlainNumber(Formula.of(cell.text()));
    }

    Reading of(Cell cell) {
        if (cell.place() == null || !hasValue(cell)) {
            return Reading.NONE;
        }
        Key key = new Key(cell.text(), Expectation.at(workspace.project(), cell.place()));
        wanted.add(key);
        return known.getOrDefault(key, Reading.NONE);
    }

    /** Asks for those that were wanted since the last call and are not known for the project as it is. */
    void fetch() {
        Project project = workspace.project();
        if (project.equals(knownOf)) {
            wanted.removeIf(known::containsKey);
        }
        Set<Key> keys = Set.copyOf(wanted);
        wanted.clear();
        if (keys.isEmpty() || (project.equals(askedOf) && asked.containsAll(keys))) {
            return;
        }
        asked = keys;
        askedOf = project;
        asker.ask(
                evaluator -> keys.stream()
                        .collect(Collectors.toMap(
                                key -> key, key -> evaluator.read(Formula.of(key.text()), key.expected()))),
                readings -> {
                    if (!project.equals(knownOf)) {
                        known.clear();
                    }
                    knownOf = project;
                    known.putAll(readings);
                    redraw.run();
                });
    }
}
