package org.sojourn.core.edit;

import java.util.List;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/** Where something is used. */
public final class Uses {
    private Uses() {}

    /** The places that refer to a named thing, apart from those within it. */
    public static List<Place> of(Project project, Place thing) {
        if (!Things.ownsItsName(project, thing)) {
            return List.of();
        }
        String name = Things.at(project, thing).orElseThrow().name();
        References references = new References(name, name + "'");
        references.rewrite(project, thing.part());
        return references.places().stream()
                .filter(place -> place.part() != thing.part() || place.index() != thing.index())
                .toList();
    }

    public static List<Place> ofColumn(Project project, String table, String column) {
        References references = new References(column, column + "'");
        new ColumnReferences(project, table, column, column + "'", references).rewrite();
        Place naming = References.tablesOfParameters(project).get(table);
        if (naming != null && Named.indexOf(project.parameters(), column) >= 0) {
            references.note(naming);
        }
        return references.places();
    }
}
