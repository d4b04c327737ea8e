package org.sojourn.core.model.setup;

/** The saved set-up of each analysis that has one. */
public record Setups(
        SensitivitySetup sensitivity,
        BudgetSetup budget,
        CalibrationSetup calibration,
        InformationSetup information,
        ChecksSetup checks,
        PresentSetup present) {
    public static final Setups NONE = new Setups(
            SensitivitySetup.NONE,
            BudgetSetup.NONE,
            CalibrationSetup.NONE,
            InformationSetup.NONE,
            ChecksSetup.NONE,
            PresentSetup.NONE);

    public Setups withSensitivity(SensitivitySetup sensitivity) {
        return new Setups(sensitivity, budget, calibration, information, checks, present);
    }

    public Setups withBudget(BudgetSetup budget) {
        return new Setups(sensitivity, budget, calibration, information, checks, present);
    }

    public Setups withCalibration(CalibrationSetup calibration) {
        return new Setups(sensitivity, budget, calibration, information, checks, present);
    }

    public Setups withInformation(InformationSetup information) {
        return new Setups(sensitivity, budget, calibration, information, checks, present);
    }

    public Setups withChecks(ChecksSetup checks) {
        return new Setups(sensitivity, budget, calibration, information, checks, present);
    }

    public Setups withPresent(PresentSetup present) {
        return new Setups(sensitivity, budget, calibration, information, checks, present);
    }

    /** With every formula and every name of something in the model replaced by what the rewriter makes of it. */
    public Setups rewritten(Rewriter rewriter) {
        return new Setups(
                sensitivity.rewritten(rewriter),
                budget.rewritten(rewriter),
                calibration.rewritten(rewriter),
                information.rewritten(rewriter),
                checks.rewritten(rewriter),
                present.rewritten(rewriter));
    }
}
