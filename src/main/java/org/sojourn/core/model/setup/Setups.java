package org.sojourn.core.model.setup;

/** The saved set-up of each analysis that has one. */
public record Setups(SensitivitySetup sensitivity, BudgetSetup budget, CalibrationSetup calibration) {
    public static final Setups NONE = new Setups(SensitivitySetup.NONE, BudgetSetup.NONE, CalibrationSetup.NONE);

    public Setups withSensitivity(SensitivitySetup sensitivity) {
        return new Setups(sensitivity, budget, calibration);
    }

    public Setups withBudget(BudgetSetup budget) {
        return new Setups(sensitivity, budget, calibration);
    }

    public Setups withCalibration(CalibrationSetup calibration) {
        return new Setups(sensitivity, budget, calibration);
    }

    /** With every formula and every name of something in the model replaced by what the rewriter makes of it. */
    public Setups rewritten(Rewriter rewriter) {
        return new Setups(sensitivity.rewritten(rewriter), budget.rewritten(rewriter), calibration.rewritten(rewriter));
    }
}
