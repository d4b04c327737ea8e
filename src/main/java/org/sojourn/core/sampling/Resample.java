package org.sojourn.core.sampling;

import java.util.List;
import org.sojourn.core.model.data.Fit;

/**
 * Bootstrap resamples of a table's rows. What it draws is a key, from which {@link #timesDrawn} makes the resample. The
 * key depends on the table and not on the fit, so fits of one table share each resample and keep their correlation.
 *
 * @param fit the fit to refit to each resample
 */
public record Resample(Fit fit) implements Source {
    /** The name under which a fit's key is drawn. */
    public static String nameFor(Fit fit) {
        return "resample for " + fit.name();
    }

    /** How often each of a table's rows is in the resample. */
    public static int[] timesDrawn(double key, int rows) {
        RandomStream random = new RandomStream((long) key, "");
        random.startDraw(0);
        int[] counts = new int[rows];
        for (int pick = 0; pick < rows; pick++) {
            counts[random.nextInt(rows)]++;
        }
        return counts;
    }

    @Override
    public List<String> names() {
        return List.of(nameFor(fit));
    }

    @Override
    public void fill(long seed, long firstDraw, double[][] columns) {
        RandomStream random = new RandomStream(seed, fit.table());
        for (int i = 0; i < columns[0].length; i++) {
            random.startDraw(firstDraw + i);
            columns[0][i] = (double) (random.nextLong() >>> 11);
        }
    }
}
