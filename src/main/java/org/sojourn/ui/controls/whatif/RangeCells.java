package org.sojourn.ui.controls.whatif;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.ListCells;
import org.sojourn.ui.controls.sheet.NamedChoice;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.workspace.Workspace;

/** A list of parameters with their two ends as a sheet. */
public final class RangeCells extends ListCells<RangeSetup> {

    private final Supplier<List<Parameter>> offered;
    private final Place list;

    private RangeCells(
            Workspace workspace,
            Supplier<List<Parameter>> offered,
            Place list,
            Function<Setups, List<RangeSetup>> read,
            BiFunction<Setups, List<RangeSetup>, Setups> write) {
        super(workspace, read, write);
        this.offered = offered;
        this.list = list;
    }

    public static RangeCells ofThresholds(Workspace workspace, Supplier<List<Parameter>> offered) {
        return new RangeCells(
                workspace,
                offered,
                SensitivitySetup.THRESHOLDS,
                setups -> setups.sensitivity().thresholds(),
                (setups, ranges) -> setups.withSensitivity(setups.sensitivity().withThresholds(ranges)));
    }

    public static RangeCells ofCalibration(Workspace workspace, Supplier<List<Parameter>> offered) {
        return new RangeCells(
                workspace,
                offered,
                CalibrationSetup.PARAMETERS,
                setups -> setups.calibration().parameters(),
                (setups, ranges) -> setups.withCalibration(setups.calibration().withParameters(ranges)));
    }

    /** A parameter without a range of its own gets ends to start from. */
    public static RangeSetup firstRange(Project project, String parameter) {
        return Named.find(TableInputs.allParameters(project), parameter)
                        .filter(Parameter::hasRange)
                        .isPresent()
                ? RangeSetup.of(parameter)
                : new RangeSetup(parameter, Formula.of("0.5 * base"), Formula.of("1.5 * base"));
    }

    /** Lists the parameter from 0 to ten times its value, or to 1 if it has kept below 1. */
    public void widen(Range range) {
        RangeSetup wide =
                new RangeSetup(range.name(), Formula.of(0), range.to() < 1 ? Formula.of(1) : Formula.of("10 * base"));
        int row = listed(workspace.project()).stream()
                .map(RangeSetup::parameter)
                .toList()
                .indexOf(range.name());
        workspace.edit("Search wider", project -> put(project, row < 0 ? rowCount() : row, wide));
    }

    /** Whether {@link #widen} would take in more. */
    public static boolean canWiden(Range range) {
        double to = range.to() < 1 ? 1 : 10 * range.base();
        return range.base() > 0 && range.from() >= 0 && range.to() <= to && (range.from() > 0 || range.to() < to);
    }

    @Override
    public int rowLimit() {
        return rowCount() + TableInputs.allParameters(workspace.project()).size();
    }

    @Override
    public List<SheetColumn> columns() {
        return List.of(
                SheetColumn.of("Parameter", 120).stretching(1),
                SheetColumn.of("From", 60).overNumbers(),
                SheetColumn.of("To", 60).overNumbers());
    }

    @Override
    public Cell cell(int row, int column) {
        Project project = workspace.project();
        List<RangeSetup> all = listed(project);
        RangeSetup range = row < all.size() ? all.get(row) : RangeSetup.NONE;
        Place place = list.entry(row);
        if (column == 0) {
            String chosen = NamedChoice.of(TableInputs.allParameters(project), range.parameter());
            return Cell.choice(
                            chosen,
                            offered.get().stream().map(NamedChoice::of).toList(),
                            (now, name) -> Checked.of(put(
                                    now,
                                    row,
                                    name.isEmpty()
                                            ? RangeSetup.NONE
                                            : name.equals(chosen) ? range : firstRange(now, NamedChoice.nameIn(name)))))
                    .at(place.within("parameter"))
                    .withAside(row < all.size() ? "" : "add…");
        }
        boolean isFrom = column == 1;
        Formula given = isFrom ? range.from() : range.to();
        Cell cell = Cell.formula(
                place.within(isFrom ? "from" : "to"),
                given,
                (now, typed) -> row >= listed(now).size()
                        ? Checked.error(place, "Choose the parameter first.")
                        : Checked.of(changedAt(
                                now,
                                row,
                                old -> isFrom ? old.withFrom(Formula.of(typed)) : old.withTo(Formula.of(typed)))));
        return given.isPresent()
                ? cell
                : cell.withAside(Named.find(TableInputs.allParameters(project), range.parameter())
                        .map(own -> (isFrom ? own.low() : own.high()).text())
                        .orElse(""));
    }

    @Override
    protected boolean isCleared(RangeSetup entry) {
        return entry.parameter().isEmpty();
    }
}
