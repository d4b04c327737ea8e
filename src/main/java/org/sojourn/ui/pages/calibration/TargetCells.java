package org.sojourn.ui.pages.calibration;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.core.model.setup.Target;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.ListCells;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** A calibration's targets as a sheet. */
final class TargetCells extends ListCells<Target> {
    private static final Target BLANK = new Target(Target.Kind.STATE, "", "", Formula.NONE, Formula.NONE, Formula.NONE);
    private static final List<String> NUMBERS = List.of("time", "value", "se");
    private static final int MOST_TARGETS = 1000;

    TargetCells(Workspace workspace) {
        super(
                workspace,
                setups -> setups.calibration().targets(),
                (setups, all) -> setups.withCalibration(setups.calibration().withTargets(all)));
    }

    @Override
    public int rowLimit() {
        return Math.max(rowCount(), MOST_TARGETS);
    }

    @Override
    public List<SheetColumn> columns() {
        return List.of(
                SheetColumn.of("Target", 150).stretching(2),
                SheetColumn.of("Strategy", 90).stretching(1),
                SheetColumn.of("Years", 64).overNumbers(),
                SheetColumn.of("Observed", 84).stretching(1).overNumbers(),
                SheetColumn.of("Std. error", 84).stretching(1).overNumbers());
    }

    @Override
    public Cell cell(int row, int column) {
        Project project = workspace.project();
        boolean exists = row < listed(project).size();
        Target target = exists ? listed(project).get(row) : BLANK;
        Place place = CalibrationSetup.TARGETS.entry(row);
        if (column == 0) {
            return Cell.choice(
                            target.name().isEmpty() ? "" : title(project, target),
                            measures(project).map(one -> title(project, one)).toList(),
                            (now, typed) -> {
                                Target picked = measures(now)
                                        .filter(one -> title(now, one).equals(typed))
                                        .findFirst()
                                        .orElse(BLANK);
                                Target old =
                                        row < listed(now).size() ? listed(now).get(row) : BLANK;
                                return Checked.of(put(now, row, old.measuring(picked.kind(), picked.name())));
                            })
                    .at(place.within(target.kind().key()))
                    .withAside(exists ? "" : "add…");
        }
        if (column == 1) {
            List<String> names = Named.names(project.strategies());
            return Cell.choice(
                            target.strategy(),
                            names,
                            (now, typed) ->
                                    inRow(now, row, grown -> changedAt(grown, row, old -> old.withStrategy(typed))))
                    .at(place.within("strategy"))
                    .withAside(exists && target.strategy().isEmpty() ? "the first" : "");
        }
        if (column == 2 && !project.type().hasStates()) {
            return Cell.EMPTY;
        }
        Place at = place.within(NUMBERS.get(column - 2));
        return Cell.formula(
                at,
                List.of(target.time(), target.value(), target.se()).get(column - 2),
                (now, typed) -> inRow(now, row, grown -> FormulaPlaces.set(grown, at, Formula.of(typed))));
    }

    @Override
    protected boolean isCleared(Target entry) {
        return entry.name().isEmpty();
    }

    /** A row past the end goes on from the last one, so that a series of observations can be pasted under its first. */
    private Checked<Project> inRow(Project project, int row, UnaryOperator<Project> change) {
        List<Target> all = listed(project);
        if (all.isEmpty()) {
            return Checked.error(CalibrationSetup.TARGETS, "Choose the target first.");
        }
        Target last = all.get(all.size() - 1);
        Target next = BLANK.measuring(last.kind(), last.name()).withStrategy(last.strategy());
        return Checked.of(change.apply(row < all.size() ? project : changed(project, old -> Edits.added(old, next))));
    }

    private static Stream<Target> measures(Project project) {
        return Stream.concat(
                project.states().stream()
                        .filter(state -> project.type().hasStates())
                        .map(state -> BLANK.measuring(Target.Kind.STATE, state.name())),
                project.outcomes().stream().map(outcome -> BLANK.measuring(Target.Kind.OUTCOME, outcome.name())));
    }

    /** By its label, unless another has the same. */
    private static String title(Project project, Target target) {
        boolean isState = target.kind() == Target.Kind.STATE;
        List<? extends Named> all = isState ? project.states() : project.outcomes();
        String title = Named.find(all, target.name())
                .map(Named::title)
                .filter(label ->
                        all.stream().filter(one -> one.title().equals(label)).count() == 1)
                .orElse(target.name());
        return (isState ? "Share in " : "Total of ") + title;
    }
}
