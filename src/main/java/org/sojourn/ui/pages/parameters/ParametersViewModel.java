package org.sojourn.ui.pages.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.workspace.Workspace;

/** The parameters, those of them that are selected, and the edits of those and of the joint draws. */
final class ParametersViewModel {
    private static final int MOST_JOINED = 50;

    final ParameterRows rows;
    final Ranges ranges;

    private final Workspace workspace;
    private List<Integer> selected = List.of();

    ParametersViewModel(Workspace workspace) {
        this.workspace = workspace;
        rows = new ParameterRows(workspace);
        ranges = new Ranges(workspace);
    }

    void select(Selection block) {
        selected = rows.parametersIn(block);
    }

    /** Their positions in the project. */
    List<Integer> selected() {
        return selected;
    }

    List<Parameter> parameters() {
        return selected.stream().map(workspace.project().parameters()::get).toList();
    }

    String title() {
        if (selected.isEmpty()) {
            return rows.rowCount() == 0 ? "No parameter matches" : "New parameter";
        }
        return selected.size() == 1 ? last().title() : Numbers.count(selected.size()) + " parameters";
    }

    /** After the selected one, in its group. */
    Place add() {
        Parameter added = Parameter.of(FreeNames.forValue(workspace.project(), "parameter"), Formula.NONE);
        return insert("Add parameter", added.withGroup(selected.isEmpty() ? "" : last().group()));
    }

    Place duplicate() {
        return insert("Duplicate parameter", last().withName(FreeNames.forValue(workspace.project(), last().name())));
    }

    void delete() {
        List<Parameter> all = workspace.project().parameters();
        Deleting.ask(
                workspace,
                selected.stream()
                        .map(index -> Place.of(Part.PARAMETER, index, all.get(index)))
                        .toList());
    }

    void regroup(String group) {
        change(selected, "Change group", old -> old.withGroup(group.strip()));
    }

    /** Passes over those that have since been deleted. */
    void change(List<Integer> indexes, String edit, UnaryOperator<Parameter> change) {
        workspace.edit(edit, project -> {
            List<Parameter> all = new ArrayList<>(project.parameters());
            indexes.stream()
                    .filter(index -> index < all.size())
                    .forEach(index -> all.set(index, change.apply(all.get(index))));
            return project.withParameters(all);
        });
    }

    boolean canJoin() {
        return selected.size() <= MOST_JOINED
                && parameters().stream().allMatch(one -> Parameters.jointOf(workspace.project(), one.name())
                        .isEmpty());
    }

    void joinAsShares() {
        List<String> names = Named.names(parameters());
        addJoint(new Joint.Dirichlet(names, DirichletRows.countsBehind(workspace.project(), names)));
    }

    void joinByCovariance() {
        addJoint(CovarianceRows.squared(new Joint.Multinormal(Named.names(parameters()), List.of())));
    }

    /** Adds a joint draw, and goes to it. */
    void addJoint(Joint joint) {
        int index = workspace.project().psa().joint().size();
        editJoints("Add joint draw", all -> Edits.added(all, joint));
        workspace.navigator().goTo(Place.numbered(Part.JOINT, index));
    }

    void setSamples(int joint, String table) {
        editJoints("Change table of samples", all -> Edits.changed(all, joint, old -> new Joint.Samples(table)));
    }

    private void editJoints(String name, UnaryOperator<List<Joint>> change) {
        workspace.edit(
                name,
                now -> now.withPsa(now.psa().withJoint(change.apply(now.psa().joint()))));
    }

    private Parameter last() {
        return parameters().get(selected.size() - 1);
    }

    private Place insert(String edit, Parameter parameter) {
        int at = selected.isEmpty() ? workspace.project().parameters().size() : selected.get(selected.size() - 1) + 1;
        workspace.edit(edit, project -> Parameters.inserted(project, at, parameter));
        return Place.of(Part.PARAMETER, at, parameter);
    }
}
