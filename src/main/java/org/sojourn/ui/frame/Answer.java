package org.sojourn.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.chart.Display;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.engine.run.Noise;
import org.sojourn.core.model.Project;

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
            if (count > 2) {
                notes.add(twinOf(entry, incremental)
                        .map(twin -> "Same as " + title(base, twin))
                        .orElseGet(() -> standing(entry, display)));
            }
            base.noise()
                    .ifPresent(noise -> notes.add("± " + display.money(noise.costError(entry.strategy())) + AND + "± "
                            + Display.significant(noise.effectError(entry.strategy()), 2)));
            strategies.add(new Figure(
                    title(base, entry.strategy()),
                    display.money(entry.cost()) + AND + display.effect(entry.effect()),
                    String.join(AND, notes)));
        }
        List<Figure> verdict = new ArrayList<>();
        if (count == 2) {
            verdict.add(new Figure(
                    "ICER, " + title(base, 1) + " against " + title(base, 0),
                    icer(incremental, display),
                    base.noise()
                            .map(noise -> icerError(incremental, noise, display))
                            .orElse("")));
        }
        if (count > 1) {
            verdict.add(
                    new Figure("Best at " + display.perEffect(project.settings().wtp()), best(base), ""));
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

    /** An earlier strategy with the same cost and effect, as one that has just been added has. */
    private static Optional<Integer> twinOf(Incremental.Entry entry, Incremental incremental) {
        return IntStream.range(0, entry.strategy())
                .filter(other -> difference(incremental.of(other).cost(), entry.cost()) == 0
                        && difference(incremental.of(other).effect(), entry.effect()) == 0)
                .boxed()
                .findFirst();
    }

    private static String standing(Incremental.Entry entry, Display display) {
        return switch (entry.status()) {
            case DOMINATED -> "Dominated";
            case EXTENDED -> "Extendedly dominated";
            case FRONTIER ->
                entry.step()
                        .map(step -> "ICER " + display.perEffect(step.icer()))
                        .orElse("Cheapest");
        };
    }

    private static String icer(Incremental incremental, Display display) {
        Incremental.Entry first = incremental.of(0);
        Incremental.Entry second = incremental.of(1);
        return display.icer(difference(second.cost(), first.cost()), difference(second.effect(), first.effect()));
    }

    /** By the delta method: the error of the extra net benefit at the ICER itself, over the extra effect. */
    private static String icerError(Incremental incremental, Noise noise, Display display) {
        double cost = difference(incremental.of(1).cost(), incremental.of(0).cost());
        double effect = difference(incremental.of(1).effect(), incremental.of(0).effect());
        return cost * effect > 0
                ? "± " + display.money(noise.extraNetBenefitError(1, 0, cost / effect) / Math.abs(effect))
                : "";
    }

    private static String best(BaseCase base) {
        double wtp = base.project().settings().wtp();
        double most = base.incremental().of(base.best()).netMonetaryBenefit(wtp);
        long ties = base.incremental().entries().stream()
                .filter(entry -> difference(entry.netMonetaryBenefit(wtp), most) == 0)
                .count();
        return title(base, base.best()) + (ties > 1 ? " (a tie)" : "");
    }

    /** A difference that is only rounding would give an ICER of many billions. */
    private static double difference(double a, double b) {
        return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
    }

    private static String title(BaseCase base, int strategy) {
        return base.project().strategies().get(strategy).title();
    }
}
