package org.sojourn.ui.pages.values;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Outcomes;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** The outcomes, with their roles and their own discount rates. */
public final class OutcomeRoster extends Roster {
    /** In the order of {@link Outcome.Role}. */
    private static final List<String> ROLES = List.of("Cost", "Effect", "Other");

    private static final List<SheetColumn> COLUMNS = List.of(
            SheetColumn.of("Name", 140).stretching(1),
            SheetColumn.of("Label", 170).stretching(2),
            SheetColumn.of("Role", 100),
            SheetColumn.of("Own discount rate", 160).overNumbers(),
            SheetColumn.of("Counts as", 170).stretching(1));

    public OutcomeRoster(Workspace workspace) {
        super(workspace, Part.OUTCOME);
    }

    @Override
    String explanation() {
        return "Costs are added up into a strategy's total, and one effect goes into the ICER. Others, such as events or life years, are reported beside them.";
    }

    @Override
    public List<SheetColumn> columns() {
        return COLUMNS;
    }

    @Override
    Cell ownCell(int row, int column) {
        Project project = workspace.project();
        Outcome outcome = project.outcomes().get(row);
        if (column == 2) {
            return Cell.choice(
                            ROLES.get(List.of(Outcome.Role.values()).indexOf(outcome.role())),
                            ROLES,
                            (now, typed) -> Checked.of(now.changeOutcome(row, old -> old.withRole(role(typed)))))
                    .at(placeOf(row).at("role"));
        }
        if (column == 3) {
            String usual =
                    outcome.role() == Outcome.Role.OTHER || !project.type().hasStates() ? "none" : "as in Settings";
            return Cell.formula(project, placeOf(row).at("discount"))
                    .withAside(outcome.discount().isBlank() ? usual : "");
        }
        return Cell.fixed(
                        project.effectOutcome().filter(outcome::equals).isPresent()
                                ? "The effect in the ICER"
                                : outcome.role() == Outcome.Role.COST ? "Part of the total cost" : "Reported only")
                .at(placeOf(row))
                .styled("muted");
    }

    @Override
    public List<String> kinds() {
        return ROLES;
    }

    @Override
    public void add(String kind) {
        workspace.edit(
                "Add outcome",
                project -> project.withOutcomes(Edits.added(
                        project.outcomes(),
                        Outcome.of(FreeNames.among(project.outcomes(), "new_outcome"), role(kind)))));
    }

    @Override
    public void duplicate(int index) {
        workspace.edit("Duplicate outcome", project -> Outcomes.duplicated(project, index));
    }

    @Override
    public void move(int from, int to) {
        workspace.edit("Move outcome", project -> Outcomes.moved(project, from, to));
    }

    @Override
    Project withAbout(Project project, int index, UnaryOperator<About> change) {
        return project.changeOutcome(index, outcome -> outcome.withAbout(change.apply(outcome.about())));
    }

    private static Outcome.Role role(String word) {
        return word.isEmpty() ? Outcome.Role.OTHER : Outcome.Role.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
