package org.sojourn.export.report;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.PlaceWords;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.export.report.document.Block.Tone;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.whatif.BudgetFigures;
import org.sojourn.presentation.whatif.CalibrationFigures;
import org.sojourn.presentation.whatif.CurveFigures;
import org.sojourn.presentation.whatif.MapFigures;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.SpreadFigures;
import org.sojourn.presentation.whatif.ThresholdFigures;
import org.sojourn.presentation.whatif.Versus;

/** The analyses that have a set-up of their own: each says what was set, and what came of it. */
final class WhatIfResults {
    private WhatIfResults() {}

    static void sensitivity(Draft draft) {
        SensitivitySetup setup = draft.project().setups().sensitivity();
        if (Contents.hasCurve(setup)) {
            draft.subheading("One parameter through its range");
            draft.run("one-way analysis", OneWay::run).ifPresent(curve -> {
                draft.text(stretch(curve.range()), ThresholdFigures.verdict(curve));
                draft.figure(CurveFigures.curves(
                        curve,
                        draft.project().strategies().size() > 1
                                ? CurveFigures.Shown.EXTRA_NET_BENEFIT
                                : CurveFigures.Shown.COST));
            });
        }
        if (Contents.hasMap(setup)) {
            draft.subheading("Two parameters together");
            draft.run("two-way analysis", TwoWay::run).ifPresent(map -> {
                draft.text(stretch(map.across()), stretch(map.up()), "Each takes " + map.points() + " values.");
                draft.figure(MapFigures.map(map));
            });
        }
        if (!setup.thresholds().isEmpty()) {
            draft.subheading("Thresholds");
            draft.run("search for thresholds", Thresholds::run).ifPresent(found -> {
                draft.table(ThresholdFigures.table(found));
                draft.figure(ThresholdFigures.strips(found));
            });
        }
    }

    private static String stretch(Range range) {
        return range.parameter().title() + " runs from " + Display.number(range.from()) + " to "
                + Display.number(range.to()) + ".";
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
            if (draft.project().strategies().size() > 1) {
                draft.forSummary(reversals(scenarios));
            }
            sideBySide(draft, SideBySide.of(scenarios));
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

    private static String reversals(Scenarios scenarios) {
        List<Scenarios.Entry> ran = scenarios.entries().stream()
                .filter(entry -> !entry.result().failed())
                .toList();
        List<Scenario> turning = ran.stream()
                .filter(entry -> !entry.result()
                        .orElseThrow()
                        .leaders()
                        .equals(scenarios.base().leaders()))
                .map(Scenarios.Entry::scenario)
                .toList();
        if (ran.isEmpty()) {
            return "";
        }
        return turning.isEmpty()
                ? "No scenario changes the best choice, of the " + ran.size() + " that ran."
                : "The best choice changes in " + turning.size() + " of " + Numbers.count(ran.size(), "scenario") + ": "
                        + Phrases.quoted(turning) + ".";
    }

    static void subgroups(Draft draft) {
        Subgroups subgroups = Subgroups.of(draft.base());
        if (draft.project().strategies().size() > 1) {
            draft.finding(SpreadFigures.verdict(subgroups));
        }
        sideBySide(draft, SideBySide.of(subgroups));
    }

    /** Pairs of more than two strategies could mislead, so those get the full incremental analysis. */
    private static void sideBySide(Draft draft, SideBySide cases) {
        int strategies = draft.project().strategies().size();
        Versus versus = new Versus(Math.max(1, draft.base().best()), 0);
        draft.table(strategies == 2 ? cases.table(versus) : cases.fullTable());
        if (strategies > 1) {
            draft.figure(cases.bars(versus));
        }
    }

    static void budget(Draft draft) {
        draft.run("budget impact", BudgetImpact::run).ifPresent(budget -> {
            draft.paragraph(Tone.LEAD, BudgetFigures.verdict(budget));
            draft.forSummary("Budget impact. " + BudgetFigures.verdict(budget));
            draft.text(
                    "Each year's people enter the model at the start of that year, and keep the strategy that they start on. Costs are not discounted.");
            draft.table(uptake(draft.project()));
            draft.table(BudgetFigures.costs(budget));
            draft.figure(BudgetFigures.impact(budget));
            draft.table(BudgetFigures.people(budget));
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

    static void calibration(Draft draft) {
        draft.run("calibration", Calibration::run).ifPresent(fit -> {
            draft.text(
                    "The parameters below are fitted to the targets by weighted least squares, within their bounds.",
                    CalibrationFigures.verdict(fit));
            if (!fit.isApplied()) {
                draft.paragraph(
                        Tone.CAUTION,
                        "The model does not use the fitted values: every other result in this report rests on the values that it has now.");
            }
            draft.table(CalibrationFigures.parameters(fit));
            draft.table(CalibrationFigures.targets(fit));
            CalibrationFigures.fits(fit).forEach(draft::figure);
        });
    }
}
