package org.sojourn.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.whatif.Versus;

/**
 * The base case in a few words, for the strip along the window's bottom.
 *
 * @param strategies in the project's order
 * @param verdict the ICER, where there are just two strategies, and the best strategy
 * @param byImportance the strategies' positions, those first that must be shown when not all fit
 */
record Answer(List<Figure> strategies, List<Figure> verdict, List<Integer> byImportance) {
    private static final String AND = "  ·  ";

    /** A bold value under its caption. The note may be blank. */
    record Figure(String caption, String value, String note) {}

    static Answer of(BaseCase base) {
        Project project = base.project();
        Display display = Display.of(project);
        Incremental incremental = base.incremental();
        int count = incremental.entries().size();
        List<Figure> strategies = new ArrayList<>();
        for (Incremental.Entry entry : incremental.entries()) {
            List<String> notes = new ArrayList<>();
            if (count > 2 && display.hasEffect()) {
                notes.add(entry.step()
                        .map(step -> "ICER " + display.perEffect(step.icer()))
                        .orElseGet(() -> Standings.withoutRatio(project, incremental, entry.strategy())));
            }
            base.noise()
                    .ifPresent(noise -> notes.add("± " + display.money(noise.costError(entry.strategy()))
                            + (display.hasEffect()
                                    ? AND + "± " + Display.significant(noise.effectError(entry.strategy()), 2)
                                    : "")));
            strategies.add(new Figure(
                    project.strategyTitle(entry.strategy()),
                    display.both(entry.cost(), AND, entry.effect()),
                    String.join(AND, notes)));
        }
        List<Figure> verdict = new ArrayList<>();
        Point point = Comparison.of(base).point();
        if (count == 2 && display.hasEffect()) {
            Versus versus = new Versus(1, 0);
            double cost = versus.extraCost(point);
            double effect = versus.extraEffect(point);
            verdict.add(new Figure(
                    "ICER, " + versus.title(project),
                    display.icer(cost, effect),
                    base.noise().isPresent() && cost * effect > 0
                            ? "± " + display.money(versus.icerError(point))
                            : ""));
        }
        if (count > 1) {
            verdict.add(new Figure(
                    "Best " + display.at(project.settings().wtp()),
                    Standings.of(project, point).best().text(),
                    ""));
        }
        List<Integer> byImportance = Stream.of(
                        Stream.of(base.best()),
                        incremental.frontier().stream(),
                        IntStream.range(0, count).boxed())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        return new Answer(strategies, verdict, byImportance);
    }
}
