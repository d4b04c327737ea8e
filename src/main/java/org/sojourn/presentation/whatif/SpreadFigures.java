package org.sojourn.presentation.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.whatif.Spread;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Guide;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/** How one strategy's advantage over another spreads over a population. */
public final class SpreadFigures {
    private static final int MOST_BARS = 400;

    /** The figures whose spread can be shown. */
    public enum Extra {
        EFFECT,
        COST,
        NET_BENEFIT;

        public static List<Extra> offeredFor(Project project) {
            return project.effectOutcome().isPresent() ? List.of(values()) : List.of(COST);
        }

        public String title(Project project) {
            return this == EFFECT
                    ? Display.of(project).extraEffects()
                    : this == COST ? "Extra cost" : "Extra net benefit";
        }

        public Spread in(Subgroups subgroups, Versus versus) {
            double wtp = subgroups.project().settings().wtp();
            return subgroups.spread(point -> this == EFFECT
                    ? versus.extraEffect(point)
                    : this == COST ? versus.extraCost(point) : versus.extraNetBenefit(point, wtp));
        }

        private Axis axis(Project project) {
            return this == EFFECT ? Axis.quantity(title(project)) : Axis.money(title(project), Display.of(project));
        }
    }

    private SpreadFigures() {}

    public static void write(Subgroups subgroups, ResultWriter out) {
        if (subgroups.project().strategies().size() > 1) {
            out.finding(verdict(subgroups));
        }
        SideBySide.of(subgroups).writeCases(out);
        Versus.againstReference(subgroups.project()).forEach(versus -> out.details(summary(subgroups, versus)));
    }

    /** The population lined up from the least to the most, each row as wide as its share. */
    public static Figure lineUp(Subgroups subgroups, Versus versus, Extra extra) {
        Project project = subgroups.project();
        Spread spread = extra.in(subgroups, versus);
        Axis y = extra.axis(project).withZero().withMargin(0.05);
        String title = extra.title(project) + " across the population";
        List<Spread.Step> steps = spread.steps();
        ResultTable data = new Tabulation<>(title, steps)
                .number(extra.title(project), step -> y.cell(step.value()))
                .number("Share of people", Spread.Step::share, Display::percent)
                .lazy();
        List<Spread.Step> bars = steps.size() <= MOST_BARS
                ? steps
                : IntStream.range(0, MOST_BARS)
                        .mapToObj(i -> new Spread.Step(spread.quantile((i + 0.5) / MOST_BARS), 1.0 / MOST_BARS))
                        .toList();
        List<Marks.Box> boxes = new ArrayList<>();
        double before = 0;
        for (Spread.Step bar : bars) {
            double gap = bars.size() <= 40 ? Math.min(0.003, bar.share() / 4) : 0;
            String tip =
                    Display.percent(bar.share()) + " of people\n" + extra.title(project) + ": " + y.text(bar.value());
            Ink ink = Ink.strategy(versus.strategy());
            boxes.add(new Marks.Box(before + gap, before + bar.share() - gap, 0, bar.value(), ink, tip));
            before += bar.share();
        }
        Axis x = Axis.percent("People, from the least to the most").between(0, 1);
        return new XyChart(title, x, y)
                .subtitle(versus.title(project) + (extra == Extra.NET_BENEFIT ? ", " + Names.atWtp(project) : "")
                        + ". Each row of the population is as wide as its share; the dashes are the mean."
                        + (project.type().isSimulated() ? " Simulation noise widens the spread." : ""))
                .add(new Marks.Boxes(boxes))
                .add(Guide.atY(spread.mean(), ""))
                .table(data)
                .figure();
    }

    public static ResultTable summary(Subgroups subgroups, Versus versus) {
        Project project = subgroups.project();
        ResultTable.Builder table = ResultTable.titled("Spread of " + versus.title(project))
                .text("For one person")
                .number("Mean")
                .number("SD")
                .number("Least")
                .number("25%")
                .number("Median")
                .number("75%")
                .number("Most")
                .number("Above 0");
        for (Extra extra : Extra.offeredFor(project)) {
            Spread spread = extra.in(subgroups, versus);
            Axis axis = extra == Extra.EFFECT
                    ? extra.axis(project)
                    : extra.axis(project)
                            .withFormat(Display.of(project).moneyAmong(spread.quantile(0), spread.quantile(1)));
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(extra.title(project)), axis.cell(spread.mean()), axis.cell(spread.standardDeviation())));
            DoubleStream.of(0, 0.25, 0.5, 0.75, 1).forEach(share -> cells.add(axis.cell(spread.quantile(share))));
            cells.add(Cell.of(spread.shareAboveZero(), Display::percent));
            table.row(cells);
        }
        return table.build();
    }

    /** Whether choosing by group beats one choice for everyone, and by how much. */
    public static String verdict(Subgroups subgroups) {
        Project project = subgroups.project();
        Standings best = Standings.of(project, subgroups.overall());
        double gain = subgroups.valueOfChoosingByGroup();
        return gain <= 0
                ? best.areBest() + " in every group, " + Names.atWtp(project) + "."
                : best.named()
                        + (best.isTie() ? " are equally good as a single choice " : " is the best single choice ")
                        + Names.atWtp(project) + ". Choosing for each group adds "
                        + Display.of(project).money(gain) + " of net benefit a person."
                        + (project.type().isSimulated() ? " Simulation noise inflates that." : "");
    }
}
