package org.sojourn.ui.sheet;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Project;
import org.sojourn.ui.formula.Expectation;
import org.sojourn.ui.formula.LiveValues;
import org.sojourn.ui.formula.Reading;
import org.sojourn.ui.formula.Typed;
import org.sojourn.ui.workspace.Workspace;

/** The values of the formulas in view, worked out in the background. An old one stands in until the new one comes. */
final class CellValues {
    private record Key(String text, Expectation expected) {}

    private final Workspace workspace;
    private final LiveValues.Asker asker;
    private final Runnable redraw;
    private final Set<Key> wanted = new HashSet<>();
    private Map<Key, Reading> known = Map.of();
    private Set<Key> asked = Set.of();
    private @Nullable Project askedOf;

    CellValues(Workspace workspace, Runnable redraw) {
        this.workspace = workspace;
        this.asker = LiveValues.asker(workspace);
        this.redraw = redraw;
    }

    Reading of(Cell cell) {
        if (cell.kind() != Cell.Kind.FORMULA
                || cell.place() == null
                || cell.text().isBlank()
                || Typed.isPlainNumber(Formula.of(cell.text()))) {
            return Reading.NONE;
        }
        Key key = new Key(cell.text(), Expectation.at(workspace.project(), cell.place()));
        wanted.add(key);
        return known.getOrDefault(key, Reading.NONE);
    }

    /** Asks for all that were wanted since the last call. */
    void fetch() {
        Set<Key> keys = Set.copyOf(wanted);
        wanted.clear();
        boolean sameProject = workspace.project().equals(askedOf);
        if (keys.isEmpty() || (sameProject && asked.containsAll(keys))) {
            return;
        }
        asked = keys;
        askedOf = workspace.project();
        asker.ask(
                evaluator -> keys.stream()
                        .collect(Collectors.toMap(
                                key -> key, key -> evaluator.read(Formula.of(key.text()), key.expected()))),
                readings -> {
                    known = readings;
                    redraw.run();
                });
    }
}
