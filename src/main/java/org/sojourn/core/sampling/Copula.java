package org.sojourn.core.sampling;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Quantities with their own distributions, tied together through correlated normals. */
public final class Copula implements Source {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
    private static final double TAIL = 0x1p-53;

    private final List<Independent> margins;
    private final Multinormal normals;

    public Copula(List<Independent> margins, double[][] correlations) {
        this.margins = List.copyOf(margins);
        this.normals = new Multinormal(
                margins.stream().map(Independent::slot).toList(), new double[margins.size()], correlations);
    }

    @Override
    public List<String> names() {
        return normals.names();
    }

    @Override
    public void fill(long seed, long firstDraw, double[][] columns) {
        normals.fill(seed, firstDraw, columns);
        for (int j = 0; j < columns.length; j++) {
            Distribution margin = margins.get(j).distribution();
            double[] column = columns[j];
            for (int i = 0; i < column.length; i++) {
                column[i] =
                        margin.quantile(Math.max(TAIL, Math.min(1 - TAIL, STANDARD.cumulativeProbability(column[i]))));
            }
        }
    }
}
