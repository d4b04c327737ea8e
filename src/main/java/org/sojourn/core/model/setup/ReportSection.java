package org.sojourn.core.model.setup;

import org.sojourn.core.model.Keyed;

/** The sections that a report may leave out, in their order. Its warnings are not among them: they always show. */
public enum ReportSection implements Keyed {
    SUMMARY("Summary"),
    QUESTION("The question"),
    MODEL("The model"),
    METHODS("Methods"),
    INPUTS("Inputs"),
    CALIBRATION("Calibration"),
    BASE_CASE("Base case"),
    BREAKDOWNS("Breakdowns"),
    TORNADO("Deterministic sensitivity analysis"),
    SENSITIVITY("Curves, maps and thresholds"),
    PSA("Probabilistic sensitivity analysis"),
    VALUE_OF_INFORMATION("Value of information"),
    SCENARIOS("Scenarios"),
    SUBGROUPS("Subgroups"),
    BUDGET_IMPACT("Budget impact"),
    CHECKS("Checks"),
    DISCUSSION("Discussion and declarations"),
    DATA("Data tables"),
    CHEERS("CHEERS 2022 checklist");

    private final String title;

    ReportSection(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
