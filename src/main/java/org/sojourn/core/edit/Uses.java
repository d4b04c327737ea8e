package org.sojourn.core.edit;

import java.util.ArrayList;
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
        List<Place> places = new ArrayList<>(references.places());
        if (thing.part() == Place.Part.TABLE) {
            InputNames.followed(
                    project, project.changeTable(thing.index(), table -> table.withName(name + "'")), places);
        }
        return places.stream()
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
        List<Place> places = new ArrayList<>(references.places());
        int at = Named.indexOf(project.tables(), table);
        if (at >= 0 && project.tables().get(at).isInput(column)) {
            InputNames.followed(
                    project, project.changeTable(at, old -> old.withColumnName(column, column + "'")), places);
        }
        return places;
    }
}
