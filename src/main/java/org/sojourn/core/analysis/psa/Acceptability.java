package org.sojourn.core.analysis.psa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Point;

/**
 * What the draws say at one willingness to pay: a point of the acceptability curves, of their frontier and of the EVPI.
 *
 * @param probabilities by strategy, of having the highest net benefit; a draw in which some tie, but for rounding, is shared among them
 * @param best the strategy with the highest mean net benefit, which need not be the most probable
 * @param evpi the expected value of perfect information, for one person
 */
public record Acceptability(double wtp, List<Double> probabilities, int best, double evpi) {
    static Acceptability of(Draws draws, double wtp, int best) {
        int strategies = draws.strategies();
        double[][] cost = IntStream.range(0, strategies).mapToObj(draws::cost).toArray(double[][]::new);
        double[][] effect =
                IntStream.range(0, strategies).mapToObj(draws::effect).toArray(double[][]::new);
        double[] wins = new double[strategies];
        double[] benefit = new double[strategies];
        double loss = 0;
        for (int i = 0; i < draws.count(); i++) {
            int winner = 0;
            for (int s = 0; s < strategies; s++) {
                benefit[s] = wtp * effect[s][i] - cost[s][i];
                winner = benefit[s] > benefit[winner] ? s : winner;
            }
            double tying = benefit[winner] - Point.rounding(cost[winner][i], effect[winner][i], wtp);
            int tied = 0;
            for (int s = 0; s < strategies; s++) {
                tied += benefit[s] >= tying ? 1 : 0;
            }
            double share = 1.0 / tied;
            for (int s = 0; s < strategies; s++) {
                wins[s] += benefit[s] >= tying ? share : 0;
            }
            loss += benefit[best] >= tying ? 0 : benefit[winner] - benefit[best];
        }
        return new Acceptability(
                wtp, Arrays.stream(wins).mapToObj(won -> won / draws.count()).toList(), best, loss / draws.count());
    }

    public double probability(int strategy) {
        return probabilities.get(strategy);
    }
}
