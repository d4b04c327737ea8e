package org.sojourn.io.project;

import java.util.Optional;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.core.model.setup.Target;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code sensitivity}, {@code budget_impact} and {@code calibration}. */
final class WhatIfSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withSetups(project.setups()
                .withSensitivity(top.object("sensitivity", Place.Part.SENSITIVITY, WhatIfSection::sensitivity)
                        .orElse(SensitivitySetup.NONE))
                .withBudget(top.object("budget_impact", Place.Part.BUDGET_IMPACT, WhatIfSection::budget)
                        .orElse(BudgetSetup.NONE))
                .withCalibration(top.object("calibration", Place.Part.CALIBRATION, WhatIfSection::calibration)
                        .orElse(CalibrationSetup.NONE)));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        SensitivitySetup sensitivity = project.setups().sensitivity();
        top.object(
                "sensitivity",
                new ObjectBuilder()
                        .object("one_way", json(sensitivity.oneWay()))
                        .object("across", json(sensitivity.across()))
                        .object("up", json(sensitivity.up()))
                        .objects("thresholds", sensitivity.thresholds(), WhatIfSection::json)
                        .whole("points", sensitivity.points(), SensitivitySetup.NONE.points()));
        BudgetSetup budget = project.setups().budget();
        top.object(
                "budget_impact",
                new ObjectBuilder()
                        .formula("existing", budget.existing())
                        .formulas("current_mix", budget.currentMix())
                        .objects("years", budget.years(), year -> new ObjectBuilder()
                                .formula("new_cases", year.newCases())
                                .formulas("new_mix", year.newMix())));
        CalibrationSetup calibration = project.setups().calibration();
        top.object(
                "calibration",
                new ObjectBuilder()
                        .objects("parameters", calibration.parameters(), WhatIfSection::json)
                        .objects("targets", calibration.targets(), target -> new ObjectBuilder()
                                .put(target.kind().key(), Json.of(target.name()))
                                .text("strategy", target.strategy())
                                .formula("time", target.time())
                                .formula("value", target.value())
                                .formula("se", target.se()))
                        .whole("starts", calibration.starts(), CalibrationSetup.NONE.starts()));
    }

    private static SensitivitySetup sensitivity(Fields fields) {
        return new SensitivitySetup(
                stretchAt(fields, "one_way"),
                stretchAt(fields, "across"),
                stretchAt(fields, "up"),
                fields.list("thresholds", WhatIfSection::stretch),
                fields.whole("points", SensitivitySetup.NONE.points()));
    }

    private static BudgetSetup budget(Fields fields) {
        return new BudgetSetup(
                fields.formula("existing"),
                fields.formulas("current_mix"),
                fields.list(
                        "years",
                        value -> value.object(
                                year -> new BudgetSetup.Year(year.formula("new_cases"), year.formulas("new_mix")))));
    }

    private static CalibrationSetup calibration(Fields fields) {
        return new CalibrationSetup(
                fields.list("parameters", WhatIfSection::stretch),
                fields.list("targets", value -> value.object(WhatIfSection::target)),
                fields.whole("starts", CalibrationSetup.NONE.starts()));
    }

    private static Target target(Fields fields) {
        Optional<String> state = fields.get("state").map(Value::text);
        Optional<String> outcome = fields.get("outcome").map(Value::text);
        if (state.isPresent() == outcome.isPresent()) {
            fields.error("A target needs either the key state or the key outcome.");
        }
        return new Target(
                state.isPresent() ? Target.Kind.STATE : Target.Kind.OUTCOME,
                state.or(() -> outcome).orElse(""),
                fields.text("strategy"),
                fields.formula("time"),
                fields.formula("value"),
                fields.formula("se"));
    }

    private static RangeSetup stretchAt(Fields fields, String key) {
        return fields.get(key).map(WhatIfSection::stretch).orElse(RangeSetup.NONE);
    }

    private static RangeSetup stretch(Value value) {
        return value.object(
                fields -> new RangeSetup(fields.text("parameter"), fields.formula("from"), fields.formula("to")));
    }

    private static ObjectBuilder json(RangeSetup stretch) {
        return new ObjectBuilder()
                .text("parameter", stretch.parameter())
                .formula("from", stretch.from())
                .formula("to", stretch.to());
    }
}
