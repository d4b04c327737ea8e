package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Rewriter;

/** The names of tables' inputs, such as {@code ae[Rash, cost]}, in scenarios, set-ups and formulas. */
public final class InputNames {
    private InputNames() {}

    /** Names the rows of a table by another column. */
    public static Project withKey(Project project, int table, String key) {
        return followed(project, project.changeTable(table, old -> old.withKey(key)), new ArrayList<>());
    }

    /** After an edit that moved no cell but may have changed its name. Adds the places that were rewritten to {@code places}. */
    static Project followed(Project before, Project after, List<Place> places) {
        Map<String, String> renamed = new HashMap<>();
        for (int t = 0; t < before.tables().size(); t++) {
            DataTable old = before.tables().get(t);
            DataTable now = after.tables().get(t);
            for (int column = 0; column < old.columns().size(); column++) {
                String name = old.columns().get(column).name();
                for (int row = 0; old.isInput(name) && row < old.rowCount(); row++) {
                    renamed.put(
                            old.inputName(row, name),
                            now.inputName(row, now.columns().get(column).name()));
                }
            }
        }
        renamed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        // Where two cells would share a name, their entries are left to show as errors, not merged.
        if (renamed.isEmpty() || Set.copyOf(renamed.values()).size() < renamed.size()) {
            return after;
        }
        Project inFormulas = Formulas.rewrite(after, (place, formula) -> {
            Splices splices = new Splices();
            for (Mention mention : Mention.in(formula)) {
                String name = renamed.get(mention.text());
                if (name != null && mention.role() == Mention.Role.VALUE) {
                    splices.replace(mention.token().span(), mention.spelling(name));
                    places.add(place);
                }
            }
            return splices.appliedTo(formula);
        });
        return Traversal.of(inFormulas, Rewriter.ofNames(Place.Part.PARAMETER, (place, name) -> {
            if (renamed.containsKey(name)) {
                places.add(place);
            }
            return renamed.getOrDefault(name, name);
        }));
    }

    /** The inputs of a table that a scenario or set-up names. */
    static Set<String> named(Project project, int table) {
        Set<String> names = new LinkedHashSet<>();
        Traversal.of(project, Rewriter.ofNames(Place.Part.PARAMETER, (place, name) -> {
            TableInputs.find(project, name)
                    .filter(cell -> cell.table() == table)
                    .ifPresent(cell -> names.add(name));
            return name;
        }));
        return names;
    }
}
