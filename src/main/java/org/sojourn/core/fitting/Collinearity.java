package org.sojourn.core.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.fitting.likelihood.Expansion;

/** Names the covariate that adds nothing to those before it, which a search could report only as a failure. */
final class Collinearity {
    private Collinearity() {}

    /** By Gram and Schmidt's method. */
    static void refuse(double[][] design, List<String> terms) {
        List<double[]> earlier = new ArrayList<>();
        double[] constant = new double[design.length];
        Arrays.fill(constant, 1);
        earlier.add(constant);
        for (int j = 0; j < terms.size(); j++) {
            int term = j;
            double[] column =
                    Arrays.stream(design).mapToDouble(row -> row[term]).toArray();
            double size = Expansion.dot(column, column);
            for (double[] other : earlier) {
                double share = Expansion.dot(column, other) / Expansion.dot(other, other);
                Arrays.setAll(column, i -> column[i] - share * other[i]);
                if (Expansion.dot(column, column) <= 1e-13 * size) {
                    String cause = other == constant
                            ? "is the same in every row used"
                            : "follows from the covariates before it";
                    throw new FitFailure(
                            "covariates",
                            "The covariate " + terms.get(j) + " " + cause
                                    + ", so its effect cannot be estimated. Leave it out.");
                }
            }
            earlier.add(column);
        }
    }
}
