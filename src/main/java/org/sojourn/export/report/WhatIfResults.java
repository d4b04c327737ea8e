package org.sojourn.export.report;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        Grid.Builder changes = Grid.titled("What each scenario changes")
                .text("Scenario")
                .formula("Changes")
                .text("Source and notes");
        for (Scenario scenario : draft.project().scenarios()) {
            String settings = scenario.settings().given().entrySet().stream()
                    .map(given -> setting(draft.project(), given.getKey(), given.getValue()))
                    .collect(Collectors.joining("\n"));
            changes.row(
                    Entry.of(scenario.title()),
                    Entry.of(Words.joined("\n", Words.assignments(scenario.parameters()), settings)),
                    Words.source(scenario.about()));
        }
        draft.table(changes.build());
        draft.run("scenario analysis", Scenarios::run).ifPresent(scenarios -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            draft.warnings().addAll(scenarios.problems());
            scenarios.entries().stream()
                    .filter(entry -> entry.result().failed())
                    .forEach(entry -> draft.take("scenario " + entry.scenario().title(), entry.result()));
            SideBySide.write(scenarios, draft);
        });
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
        BudgetSetup setup = project.setups().budget();
        Grid.Builder table = Grid.titled("The people of the budget, and each strategy's share of them")
                .text("Mix")
                .formula("New people");
        project.strategies().forEach(strategy -> table.formula(strategy.title()));
        table.row(shares(project, "Today's, in every year", Entry.of(""), setup.currentMix()));
        for (int i = 0; i < setup.years().size(); i++) {
            BudgetSetup.Year year = setup.years().get(i);
            String existing = i == 0 && setup.existing().isPresent()
                    ? "and " + setup.existing().text() + " who are eligible already"
                    : "";
            table.row(shares(
                    project, "New, in year " + (i + 1), Entry.of(year.newCases().text(), existing), year.newMix()));
        }
        return table.build();
    }

    private static List<Entry> shares(Project project, String mix, Entry people, Map<String, Formula> shares) {
        return Stream.concat(
                        Stream.of(Entry.of(mix), people),
                        project.strategies().stream()
                                .map(strategy -> shares.getOrDefault(strategy.name(), Formula.of(0)))
                                .map(share -> share.isComplement() ? Entry.of("the rest") : Entry.of(share)))
                .toList();
    }
}
