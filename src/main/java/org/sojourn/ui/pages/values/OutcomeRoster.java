package org.sojourn.ui.pages.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Outcomes;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.kit.SettingWording;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** The outcomes, with their roles and their own discount rates. */
public final class OutcomeRoster extends Roster {
    /** In the order of {@link Outcome.Role}. */
    private static final List<String> ROLES = List.of("Cost", "Effect", "Other");

    private static final String AS_IN_SETTINGS = "As in Settings";

    private static final List<SheetColumn> COLUMNS = List.of(
            SheetColumn.of("Name", 110).stretching(1),
            SheetColumn.of("Label", 125).stretching(2),
            SheetColumn.of("Role", 80),
            SheetColumn.of("Own discount rate", 135).overNumbers(),
            SheetColumn.of("Counts as", 155).stretching(1),
            SheetColumn.of("Better", 80),
            SheetColumn.of("Discount from", 150));

    public OutcomeRoster(Workspace workspace) {
        super(workspace, Part.OUTCOME);
    }

    @Override
    String explanation() {
        return "Costs are added up into a strategy's total, and one effect goes into the ICER. Others, such as events, are reported beside them. With no effect, only costs are compared.";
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
        if (column == 5) {
            return better(row, outcome);
        }
        if (column == 6) {
            return discountAt(row, outcome);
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

    private Cell better(int row, Outcome outcome) {
        Place place = placeOf(row).at("better");
        if (outcome.role() == Outcome.Role.COST && outcome.better() == Outcome.Better.HIGHER) {
            return Cell.fixed("").at(place);
        }
        return Cell.choice(
                        outcome.better() == Outcome.Better.LOWER ? "Lower" : "Higher",
                        List.of("Higher", "Lower"),
                        (now, typed) -> Checked.of(now.changeOutcome(
                                row,
                                old -> old.withBetter(
                                        typed.equals("Lower") ? Outcome.Better.LOWER : Outcome.Better.HIGHER))))
                .at(place);
    }

    private Cell discountAt(int row, Outcome outcome) {
        Place place = placeOf(row).at("discount_at");
        ModelType type = workspace.project().type();
        if (outcome.discountAt().isEmpty() && (!type.hasStates() || type == ModelType.INDIVIDUAL)) {
            return Cell.fixed("").at(place);
        }
        Map<String, Optional<Settings.DiscountAt>> choices = new LinkedHashMap<>();
        choices.put(AS_IN_SETTINGS, Optional.empty());
        for (Settings.DiscountAt at : Settings.DiscountAt.values()) {
            choices.put(title(at), Optional.of(at));
        }
        return Cell.choice(
                        outcome.discountAt().map(OutcomeRoster::title).orElse(AS_IN_SETTINGS),
                        List.copyOf(choices.keySet()),
                        (now, typed) -> Checked.of(now.changeOutcome(
                                row, old -> old.withDiscountAt(choices.getOrDefault(typed, Optional.empty())))))
                .at(place);
    }

    private static String title(Settings.DiscountAt at) {
        return SettingWording.ofValue(Setting.DISCOUNT_AT, at.key());
    }
}
