package org.sojourn.export.workbook;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.translate.Workings;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Comparison;

/** The first sheet: the strategies compared, all in formulas, above the values that Sojourn gave. */
final class ResultsSheet {
    private static final String MONEY = "#,##0.00";
    private static final String QUANTITY = "#,##0.0000";
    private static final Fx NONE = Fx.of(Display.NONE);

    private final Workings workings;
    private final BaseCase base;
    private final Project project;
    private final TotalsSheet totals;
    private final ChecksSheet checks;
    private final Fx wtp;
    private final int strategies;
    private final List<Integer> costs;
    private final List<Integer> effects;
    private final String costTitle;
    private final String effectTitle;
    private final String perEffect;

    ResultsSheet(Workings workings, BaseCase base, TotalsSheet totals, ChecksSheet checks, Fx wtp) {
        this.workings = workings;
        this.base = base;
        this.totals = totals;
        this.checks = checks;
        this.wtp = wtp;
        project = base.project();
        strategies = project.strategies().size();
        List<Outcome> outcomes = project.outcomes();
        costs = IntStream.range(0, outcomes.size())
                .filter(i -> outcomes.get(i).role() == Outcome.Role.COST)
                .boxed()
                .toList();
        effects = project.effectOutcome().map(outcomes::indexOf).stream().toList();
        String currency = project.settings().currency();
        Display display = Display.of(project);
        costTitle = currency.isEmpty() ? "Cost" : "Cost (" + currency + ")";
        effectTitle = display.hasEffect() ? Comparison.capitalised(display.effects()) : "Effect (none is counted)";
        perEffect = !display.hasEffect()
                ? ""
                : " (" + (currency.isEmpty() ? "cost" : currency) + " per " + display.effect() + ")";
    }

    static String format(Outcome outcome) {
        return outcome.role() == Outcome.Role.COST ? MONEY : QUANTITY;
    }

    void layOut(Tab tab) {
        tab.headed(
                project.title().isBlank() ? "Results" : project.title(),
                project.type().title()
                        + " model, exported from Sojourn. Inputs are blue on yellow: change one, and these results follow.");
        workings.add(CellBlock.cell("Status", checks.complaint(), 0))
                .styled(Style.ALARM)
                .place(tab, 2, 0);
        Table table = new Table(tab, 3, "For one person, discounted");
        CellBlock cost = table.column(
                costTitle, Style.ANSWER.shownAs(MONEY), strategy -> checks.gated(perPerson(strategy, costs)));
        CellBlock effect = table.column(
                effectTitle,
                Style.ANSWER.shownAs(QUANTITY),
                strategy -> checks.gated(signed(perPerson(strategy, effects))));
        table.column("Net monetary benefit", MONEY, i -> wtp.times(effect.at(i)).minus(cost.at(i)));
        if (strategies > 1) {
            compare(table, new Frontier(cost, effect));
        }
        table = table.next("For all the people, by outcome");
        table.column("People", "#,##0.00", strategy -> checks.gated(totals.people(strategy)));
        for (int i = 0; i < project.outcomes().size(); i++) {
            int index = i;
            Outcome outcome = project.outcomes().get(i);
            String format = format(outcome);
            table.column(outcome.title() + ", discounted", format, s -> checks.gated(totals.outcome(s, index, true)));
            table.column(
                    outcome.title() + ", undiscounted", format, s -> checks.gated(totals.outcome(s, index, false)));
        }
        table = table.next("Sojourn's results for one person at the time of export (values)");
        CellBlock ownCost = table.column(
                costTitle, MONEY, i -> Fx.of(base.incremental().of(i).cost()));
        CellBlock ownEffect = table.column(
                effectTitle, QUANTITY, i -> Fx.of(base.incremental().of(i).effect()));
        IntFunction<Fx> same =
                i -> Fx.call("AND", agree(cost.at(i), ownCost.at(i)), agree(effect.at(i), ownEffect.at(i)));
        table.column("Same as above?", Style.GENERAL, i -> Fx.when(same.apply(i), Fx.of("Yes"), Fx.of("No")));
        for (String group : totals.groups()) {
            table = table.next("For one person of the group " + group);
            table.column(costTitle, MONEY, strategy -> checks.gated(totals.perPerson(strategy, costs, group)));
            table.column(
                    effectTitle,
                    QUANTITY,
                    strategy -> checks.gated(signed(totals.perPerson(strategy, effects, group))));
        }
    }

    private void compare(Table table, Frontier frontier) {
        String first = " against " + project.strategyTitle(0);
        table.column("Extra cost" + first, MONEY, i -> i == 0 ? NONE : frontier.extraCost(i, 0));
        table.column(
                (effects.isEmpty() ? "Extra effect" : Display.of(project).extraEffects()) + first,
                QUANTITY,
                i -> i == 0 ? NONE : frontier.extraEffect(i, 0));
        CellBlock standing = table.column("Standing", Style.GENERAL, frontier::standing);
        table.tab.width(table.column - 1, 22);
        Style whole = Style.ANSWER.shownAs("#,##0");
        table.column("ICER along the frontier" + perEffect, whole, i -> frontier.icer(i, standing.at(i), NONE));
    }

    private Fx perPerson(int strategy, List<Integer> outcomes) {
        Fx sum = Fx.sum(outcomes.size(), i -> totals.outcome(strategy, outcomes.get(i), true));
        return sum.over(totals.people(strategy));
    }

    private Fx signed(Fx total) {
        return project.effectSign() < 0 ? total.negated() : total;
    }

    private static Fx agree(Fx live, Fx exported) {
        return live.minus(exported).in("ABS").is("<=", Fx.of(1e-8).times(Fx.max(Fx.of(1e-3), exported.in("ABS"))));
    }

    /** A heading, and under it a row for each strategy. */
    private final class Table {
        private final Tab tab;
        private final int top;
        private int column = 1;

        Table(Tab tab, int top, String heading) {
            this.tab = tab;
            this.top = top;
            tab.text(top, 0, heading, Style.SECTION);
            tab.text(top + 1, 0, "Strategy", Style.HEADER);
            for (int i = 0; i < strategies; i++) {
                tab.text(top + 2 + i, 0, project.strategyTitle(i), Style.PLAIN);
            }
        }

        Table next(String heading) {
            return new Table(tab, top + strategies + 3, heading);
        }

        CellBlock column(String title, String format, IntFunction<Fx> formula) {
            return column(title, Style.FIGURE.shownAs(format), formula);
        }

        CellBlock column(String title, Style style, IntFunction<Fx> formula) {
            return workings.column(title, strategies, formula).styled(style).placeUnderTitle(tab, top + 2, column++);
        }
    }
}
