package org.sojourn.presentation.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.whatif.Crossing;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/** Where the decision changes: in words, as a table and as strips. */
public final class ThresholdFigures {
    private ThresholdFigures() {}

    public static void write(Thresholds thresholds, ResultWriter out) {
        out.table(table(thresholds));
        out.figure(() -> strips(thresholds));
    }

    /** Such as {@code New is best below 1,234, and Usual care above it.} */
    public static String verdict(OneWay search) {
        List<Crossing> crossings = search.crossings();
        String first = level(search, search.firstBest()).areBest();
        String ends = " with " + search.range().inWords() + " from "
                + Display.number(search.range().from()) + " to "
                + Display.number(search.range().to());
        if (crossings.isEmpty()) {
            return "There is no threshold: "
                    + first
                    + (search.runsThroughout() ? "" : " wherever the model can run") + ends + ".";
        }
        StringBuilder words =
                new StringBuilder(first + " while " + search.range().inWords() + " is below "
                        + value(search, crossings.get(0)).text());
        for (Crossing next : crossings.subList(1, crossings.size())) {
            words.append(", " + level(search, next.below()).named() + " from there to "
                    + value(search, next).text());
        }
        Crossing last = crossings.get(crossings.size() - 1);
        words.append(", and " + level(search, last.above()).named() + " above that.");
        if (crossings.stream().anyMatch(Crossing::isJump)) {
            words.append(" The results change in a step there, so the net benefits are never equal.");
        }
        words.append(ErrorNote.sentence(search.project()));
        return words + (search.runsThroughout() ? "" : " The model cannot run in part of the range.");
    }

    /** Of one search, its own verdict; of several, how many found a threshold. */
    public static String verdict(Thresholds thresholds) {
        List<OneWay> searches = thresholds.searches();
        if (searches.size() == 1) {
            return verdict(searches.get(0));
        }
        long found = searches.stream()
                .filter(search -> !search.crossings().isEmpty())
                .count();
        return (found == 0 ? "None" : Long.toString(found)) + " of the " + searches.size() + " parameters "
                + (found > 1 ? "change the decision within their ranges." : "changes the decision within its range.");
    }

    /** A row for each crossing, or one that says that there is none. Parameters that have any come first. */
    public static ResultTable table(Thresholds thresholds) {
        Project project = thresholds.project();
        ResultTable.Builder table = ResultTable.titled(
                        "Thresholds " + Names.atWtp(project) + ErrorNote.inTitle(project))
                .text("Parameter")
                .number("Base case")
                .numberWith("Searched", List.of("Searched to"))
                .estimate("Threshold", project.type().isSimulated())
                .text("Best below")
                .text("Best above");
        for (OneWay search : ordered(thresholds)) {
            Range range = search.range();
            Cell name = Cell.of(range.parameter().title());
            Cell base = Cell.of(range.base(), Display::number);
            Cell searched = Cell.of(
                            Display.number(range.from()) + " to " + Display.number(range.to())
                                    + (search.runsThroughout() ? "" : ", in part"),
                            range.from())
                    .withExtras(range.to());
            if (search.crossings().isEmpty()) {
                Cell best = level(search, search.firstBest()).best();
                table.row(name, base, searched, Cell.of("None in range"), best, best);
            }
            for (Crossing crossing : search.crossings()) {
                Cell threshold = value(search, crossing).followedBy(crossing.isJump() ? ", a step" : "");
                Cell below = level(search, crossing.below()).best();
                Cell above = level(search, crossing.above()).best();
                table.row(name, base, searched, threshold.bold(), below, above);
            }
        }
        return table.build();
    }

    /** A strip for each parameter, coloured by the best strategy from the low end of its range to the high end. */
    public static Figure strips(Thresholds thresholds) {
        Project project = thresholds.project();
        List<OneWay> searches = ordered(thresholds);
        List<String> names = searches.stream()
                .map(search -> search.range().parameter().title())
                .toList();
        Axis across = Axis.percent("From the low end to the high end").between(0, 1);
        XyChart chart = new XyChart("The best choice across each range", across, Axis.categories("", names))
                .subtitle("One parameter at a time, " + Names.atWtp(project) + ". A dot is the base case.");
        List<Marks.Box> boxes = new ArrayList<>();
        for (int row = 0; row < searches.size(); row++) {
            addStrip(searches.get(row), row, boxes);
        }
        chart.add(new Marks.Boxes(boxes));
        for (int row = 0; row < searches.size(); row++) {
            Range range = searches.get(row).range();
            if (range.holdsBase()) {
                String tip = "Base case: " + Display.number(range.base());
                chart.add(new Marks.Point("", Ink.TEXT, range.shareAt(range.base()), row, false, tip));
            }
        }
        IntStream.range(0, project.strategies().size())
                .forEach(i -> chart.key(project.strategyTitle(i), Ink.strategy(i)));
        return chart.leastHeight(100 + 27.0 * searches.size())
                .table(table(thresholds))
                .figure();
    }

    static Cell value(OneWay search, Crossing crossing) {
        int digits = search.project().type().isSimulated() ? 3 : 5;
        return Cell.withError(crossing.value(), search.errorOf(crossing), value -> Display.significant(value, digits));
    }

    /** Each value that ran is coloured as far as its neighbours that ran. */
    private static void addStrip(OneWay search, int row, List<Marks.Box> boxes) {
        int count = search.results().size();
        for (int first = 0; first < count; first++) {
            if (search.results().get(first).isEmpty()
                    || (first > 0 && search.results().get(first - 1).isPresent())) {
                continue;
            }
            int last = IntStream.range(first, count)
                    .takeWhile(i -> search.results().get(i).isPresent())
                    .max()
                    .orElse(first);
            double from = search.value(first);
            int best = search.results()
                    .get(first)
                    .orElseThrow()
                    .best(search.project().settings().wtp());
            for (Crossing crossing : search.crossings()) {
                if (crossing.value() >= from && crossing.value() <= search.value(last)) {
                    boxes.addAll(boxes(search, row, from, crossing.value(), best));
                    from = crossing.value();
                    best = crossing.above();
                }
            }
            boxes.addAll(boxes(search, row, from, search.value(last), best));
        }
    }

    /** Strategies that are equally good share the strip's height. */
    private static List<Marks.Box> boxes(OneWay search, int row, double from, double to, int best) {
        Range range = search.range();
        Standings standings = level(search, best);
        List<Integer> leaders = standings.leaders();
        double height = 0.6 / leaders.size();
        String tip = range.parameter().title() + " from " + Display.number(from) + " to " + Display.number(to)
                + "\nBest: " + standings.best().text();
        return Lists.of(leaders.size(), rank -> {
            double top = row - 0.3 + rank * height;
            double bottom = row - 0.3 + (rank + 1) * height;
            Ink ink = Ink.strategy(leaders.get(rank));
            return new Marks.Box(range.shareAt(from), range.shareAt(to), top, bottom, ink, tip);
        });
    }

    private static List<OneWay> ordered(Thresholds thresholds) {
        return thresholds.searches().stream()
                .sorted(Comparator.comparing(search -> search.crossings().isEmpty()))
                .toList();
    }

    /** A strategy, with those that tie with it wherever it is best, other than by crossing it. */
    private static Standings level(OneWay search, int best) {
        Project project = search.project();
        List<List<Integer>> led = search.results().stream()
                .flatMap(Optional::stream)
                .map(point -> point.leaders(project.settings().wtp()))
                .filter(leaders -> leaders.contains(best))
                .toList();
        Predicate<Integer> crosses = other -> search.crossings().stream()
                .anyMatch(crossing -> crossing.below() == other || crossing.above() == other);
        return new Standings(
                project,
                led.stream().findFirst().orElse(List.of(best)).stream()
                        .filter(other -> other == best
                                || (!crosses.test(other) && led.stream().allMatch(leaders -> leaders.contains(other))))
                        .toList());
    }
}
