package org.sojourn.export.r;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.export.ExportSource;

/** Holds what Rscript gave against Sojourn's own results, which the worked cases tie to outside sources. */
final class Agreement {
    /** Both sides are seeded, so this is wide only to allow for the many comparisons. */
    private static final double STANDARD_ERRORS = 4.5;

    private Agreement() {}

    static void ofBaseCase(RProcess run, ExportSource material) {
        BaseCase base = material.baseCase().orElseThrow();
        compare("base", run.rowsOf("base"), List.of(Point.of(base.details().overall(), 0)));
        compare(
                "group",
                run.rowsOf("groups"),
                IntStream.range(0, base.groups().size())
                        .mapToObj(i -> Point.of(base.details().byGroup(), i))
                        .toList());
    }

    static void ofDsa(RProcess run, ExportSource material) {
        compare(
                "DSA",
                run.rowsOf("dsa"),
                material.dsa().orElseThrow().swings().stream()
                        .flatMap(swing ->
                                Stream.of(swing.low().result(), swing.high().result()))
                        .toList());
    }

    /** Each strategy's mean and spread, and those of its difference from the first, which shows how they vary together. */
    static void ofPsa(RProcess run, ExportSource material) {
        Draws draws = material.psa().orElseThrow().draws();
        List<RProcess.Row> rows = run.rowsOf("psa");
        int strategies = draws.strategies();
        assertThat(rows).isNotEmpty();
        for (int s = 0; s < strategies; s++) {
            double[] cost = column(rows, strategies, s, RProcess.Row::cost);
            compareSamples("cost " + s, cost, draws.cost(s));
            compareSamples("effect " + s, column(rows, strategies, s, RProcess.Row::effect), draws.effect(s));
            double[] first = column(rows, strategies, 0, RProcess.Row::cost);
            compareSamples(
                    "extra cost " + s,
                    IntStream.range(0, cost.length)
                            .mapToDouble(i -> cost[i] - first[i])
                            .toArray(),
                    draws.extraCost(s, 0));
        }
    }

    private static double[] column(
            List<RProcess.Row> rows, int strategies, int strategy, ToDoubleFunction<RProcess.Row> figure) {
        return IntStream.range(0, rows.size() / strategies)
                .mapToDouble(i -> figure.applyAsDouble(rows.get(i * strategies + strategy)))
                .toArray();
    }

    private static void compareSamples(String what, double[] found, double[] expected) {
        compareMeans("mean of " + what, found, expected, 1e-8 * (1 + Math.abs(Summary.mean(expected))));
        double centre = Summary.mean(expected);
        UnaryOperator<double[]> distances =
                sample -> Arrays.stream(sample).map(x -> Math.abs(x - centre)).toArray();
        compareMeans(
                "spread of " + what, distances.apply(found), distances.apply(expected), 1e-8 * (1 + Math.abs(centre)));
    }

    private static void compareMeans(String what, double[] found, double[] expected, double rounding) {
        Summary ours = Summary.of(expected);
        double error =
                Math.max(ours.sd(), Summary.of(found).sd()) * Math.sqrt(1.0 / found.length + 1.0 / expected.length);
        assertThat(Summary.mean(found)).as(what).isCloseTo(ours.mean(), within(STANDARD_ERRORS * error + rounding));
    }

    private static void compare(String analysis, List<RProcess.Row> rows, List<Point> expected) {
        assertThat(rows)
                .as(analysis)
                .hasSize(expected.stream()
                        .mapToInt(point -> point.costs().size())
                        .sum());
        Iterator<RProcess.Row> found = rows.iterator();
        for (int i = 0; i < expected.size(); i++) {
            Point point = expected.get(i);
            for (int s = 0; s < point.costs().size(); s++) {
                RProcess.Row row = found.next();
                String what = analysis + " " + i + ", strategy " + s;
                compare(what + ", cost", row.cost(), row.costError(), point.cost(s));
                compare(what + ", effect", row.effect(), row.effectError(), point.effect(s));
            }
        }
    }

    /** Both sides simulate as many patients, so the error of their difference is √2 times that of one. */
    private static void compare(String what, double found, double error, double expected) {
        assertThat(found)
                .as(what)
                .isCloseTo(
                        expected, within(1e-8 * Math.abs(expected) + 1e-12 + STANDARD_ERRORS * Math.sqrt(2) * error));
    }
}
