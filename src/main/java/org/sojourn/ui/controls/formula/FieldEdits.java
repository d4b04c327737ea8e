package org.sojourn.ui.controls.formula;

import java.util.Optional;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.edit.Things;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Workspace;

/** The edits that the fields for formulas and names make. */
record FieldEdits(Workspace workspace) {
    void setFormula(String field, Place place, Formula typed) {
        workspace.edit("Change " + PlaceText.inSentence(field), project -> FormulaPlaces.set(project, place, typed));
    }

    Optional<String> faultInName(Place thing, String name) {
        return renamed(thing, name).problems().stream().map(Problem::message).findFirst();
    }

    void rename(Place thing, String name) {
        renamed(thing, name)
                .value()
                .ifPresent(renamed -> workspace.edit("Rename " + thing.part().key(), project -> renamed));
    }

    boolean canBeParameter(String name) {
        return Rename.objection(workspace.project(), Place.Part.PARAMETER, name).isEmpty();
    }

    void addParameter(Parameter added) {
        workspace.edit("Add parameter " + added.name(), project -> Parameters.added(project, added));
    }

    private Checked<Project> renamed(Place thing, String name) {
        Project project = workspace.project();
        return Things.at(project, thing).isPresent() ? Rename.of(project, thing, name) : Checked.of(project);
    }
}
