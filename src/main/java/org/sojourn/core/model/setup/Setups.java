package org.sojourn.core.model.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.model.problem.Place;

/** The saved set-up of each analysis that has one. */
public record Setups(
        SensitivitySetup sensitivity,
        BudgetSetup budget,
        CalibrationSetup calibration,
        InformationSetup information,
        ChecksSetup checks,
        PresentSetup present,
        ReportSetup report) {
    public static final Setups NONE = new Setups(
            SensitivitySetup.NONE,
            BudgetSetup.NONE,
            CalibrationSetup.NONE,
            InformationSetup.NONE,
            ChecksSetup.NONE,
            PresentSetup.NONE,
            ReportSetup.NONE);

    public Setups withSensitivity(SensitivitySetup sensitivity) {
        return new Setups(sensitivity, budget, calibration, information, checks, present, report);
    }

    public Setups withBudget(BudgetSetup budget) {
        return new Setups(sensitivity, budget, calibration, information, checks, present, report);
    }

    public Setups withCalibration(CalibrationSetup calibration) {
        return new Setups(sensitivity, budget, calibration, information, checks, present, report);
    }

    public Setups withInformation(InformationSetup information) {
        return new Setups(sensitivity, budget, calibration, information, checks, present, report);
    }

    public Setups withChecks(ChecksSetup checks) {
        return new Setups(sensitivity, budget, calibration, information, checks, present, report);
    }

    public Setups withPresent(PresentSetup present) {
        return new Setups(sensitivity, budget, calibration, information, checks, present, report);
    }

    public Setups withReport(ReportSetup report) {
        return new Setups(sensitivity, budget, calibration, information, checks, present, report);
    }

    /** The parameter of the {@link RangeSetup} that has an end at this place, if one has. */
    public Optional<String> stretchedAt(Place end) {
        List<String> found = new ArrayList<>();
        rewritten(Rewriter.ofNames(Place.Part.PARAMETER, (place, name) -> {
            if (Stream.of("from", "to")
                    .anyMatch(key -> end.equals(place.at(place.field().replaceFirst("parameter$", key))))) {
                found.add(name);
            }
            return name;
        }));
        return found.stream().findFirst();
    }

    /** With every formula and every name of something in the model replaced by what the rewriter makes of it. */
    public Setups rewritten(Rewriter rewriter) {
        return new Setups(
                sensitivity.rewritten(rewriter),
                budget.rewritten(rewriter),
                calibration.rewritten(rewriter),
                information.rewritten(rewriter),
                checks.rewritten(rewriter),
                present.rewritten(rewriter),
                report);
    }
}
