package org.sojourn.ui.pages.parameters;

import java.util.List;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** What the sheets of joint draws share: a row for each member, and a blank one that adds another. */
abstract class JointRows<J extends Joint> implements SheetModel {
    private static final int MOST_MEMBERS = 500;

    final Workspace workspace;
    final Place place;
    private final Class<J> kind;
    private final J empty;

    JointRows(Workspace workspace, int index, Class<J> kind, J empty) {
        this.workspace = workspace;
        this.place = Place.numbered(Part.JOINT, index);
        this.kind = kind;
        this.empty = empty;
    }

    abstract J withMembers(J joint, List<String> members);

    @Override
    public int rowCount() {
        return members(workspace.project()).size() + 1;
    }

    @Override
    public int rowLimit() {
        return MOST_MEMBERS;
    }

    /** An empty one if it has gone, as the sheet may be drawn once more before it goes too. */
    J joint(Project project) {
        List<Joint> joints = project.psa().joint();
        return place.index() < joints.size() && kind.isInstance(joints.get(place.index()))
                ? kind.cast(joints.get(place.index()))
                : empty;
    }

    List<String> members(Project project) {
        return joint(project).members(project.tables());
    }

    Project with(Project project, Joint joint) {
        return project.withPsa(
                project.psa().withJoint(Edits.changed(project.psa().joint(), place.index(), old -> joint)));
    }

    /** Clearing it takes the member out. */
    Cell memberCell(int row) {
        List<String> members = members(workspace.project());
        String name = row < members.size() ? members.get(row) : "";
        return Cell.choice(name, Named.names(TableInputs.allParameters(workspace.project())), (project, typed) -> {
                    List<String> now = members(project);
                    if (typed.isEmpty()) {
                        return Checked.of(with(project, joint(project).without(name)));
                    }
                    if (!typed.equals(name)
                            && Parameters.jointOf(project, typed).isPresent()) {
                        return Checked.error(place, typed + " is already drawn together with others.");
                    }
                    return Checked.of(with(
                            project,
                            withMembers(
                                    joint(project),
                                    now.contains(name)
                                            ? Edits.changed(now, now.indexOf(name), old -> typed)
                                            : Edits.added(now, typed))));
                })
                .withAside(name.isEmpty() ? "Add a parameter ▾" : "")
                .styled("code");
    }

    Checked<Project> needsMember() {
        return Checked.error(place, "Choose this row's parameter first.");
    }
}
