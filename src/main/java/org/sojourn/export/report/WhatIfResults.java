package org.sojourn.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.PlaceWords;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.whatif.BudgetFigures;
import org.sojourn.presentation.whatif.CurveFigures;
import org.sojourn.presentation.whatif.MapFigures;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.ThresholdFigures;

/** The analyses that have a set-up of their own: each says what was set, and what came of it. */
final class WhatIfResults {
    private WhatIfResults() {}

    static void sensitivity(Draft draft) {
        SensitivitySetup setup = draft.project().setups().sensitivity();
        if (Contents.hasCurve(setup)) {
            draft.subheading("One parameter through its range");
            draft.run("one-way analysis", OneWay::run).ifPresent(curve -> CurveFigures.write(curve, draft));
        }
        if (Contents.hasMap(setup)) {
            draft.subheading("Two parameters together");
            draft.run("two-way analysis", TwoWay::run).ifPresent(map -> MapFigures.write(map, draft));
        }
        if (!setup.thresholds().isEmpty()) {
            draft.subheading("Thresholds");
            draft.run("search for thresholds", Thresholds::run)
                    .ifPresent(found -> ThresholdFigures.write(found, draft));
        }
    }

    static void scenarios(Draft draft) {
        draft.table(Grid.of("What each scenario changes", draft.project().scenarios())
                .text("Scenario", scenario -> Entry.of(scenario.title()))
                .formula("Changes", scenario -> changes(draft.project(), scenario))
                .text("Source and notes", scenario -> Words.source(scenario.about()))
                .build());
        draft.run("scenario analysis", Scenarios::run).ifPresent(scenarios -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            draft.warnings().addAll(scenarios.problems());
            scenarios.entries().stream()
                    .filter(entry -> entry.result().failed())
                    .forEach(entry -> draft.take("scenario " + entry.scenario().title(), entry.result()));
            SideBySide.write(scenarios, draft);
        });
    }

    private static Entry changes(Project project, Scenario scenario) {
        String settings = scenario.settings().given().entrySet().stream()
                .map(given -> setting(project, given.getKey(), given.getValue()))
                .collect(Collectors.joining("\n"));
        return Entry.of(Words.joined("\n", Words.assignments(scenario.parameters()), settings));
    }

    private static String setting(Project project, Setting setting, String value) {
        return Comparison.capitalised(PlaceWords.field(Place.of(setting), UnaryOperator.identity())) + ": "
                + switch (setting) {
                    case COUNTING ->
                        Keyed.fromKey(Counting.class, value)
                                .map(Counting::words)
                                .orElse(value);
                    case DISCOUNT_AT ->
                        value.equals(Settings.DiscountAt.MATCHING.key())
                                ? "the time of each count"
                                : "the " + value + " of the cycle";
                    case ONE_OFF_DISCOUNT_AT ->
                        value.equals(Settings.OneOffsAt.USUAL.key())
                                ? "as other values"
                                : "the " + value + " of the cycle";
                    case EFFECT -> Titles.of(project.outcomes(), value);
                    default -> value;
                };
    }

    static void budget(Draft draft) {
        draft.run("budget impact", BudgetImpact::run).ifPresent(budget -> {
            draft.forSummary("Budget impact. " + BudgetFigures.verdict(budget));
            BudgetFigures.write(budget, draft);
            draft.table(uptake(draft.project()));
        });
    }

    private static Grid uptake(Project project) {
        record Mix(String title, Entry people, Map<String, Formula> shares) {}
        BudgetSetup setup = project.setups().budget();
        List<Mix> mixes = new ArrayList<>(List.of(new Mix("Today's, in every year", Entry.of(""), setup.currentMix())));
        for (int i = 0; i < setup.years().size(); i++) {
            BudgetSetup.Year year = setup.years().get(i);
            String existing = i == 0 && setup.existing().isPresent()
                    ? "and " + setup.existing().text() + " who are eligible already"
                    : "";
            mixes.add(
                    new Mix("New, in year " + (i + 1), Entry.of(year.newCases().text(), existing), year.newMix()));
        }
        Grid.Builder<Mix> table = Grid.of("The people of the budget, and each strategy's share of them", mixes)
                .text("Mix", mix -> Entry.of(mix.title()))
                .formula("New people", Mix::people);
        project.strategies()
                .forEach(strategy -> table.formula(strategy.title(), mix -> {
                    Formula share = mix.shares().getOrDefault(strategy.name(), Formula.of(0));
                    return share.isComplement() ? Entry.of("the rest") : Entry.of(share);
                }));
        return table.build();
    }
}
