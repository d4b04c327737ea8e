package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.Formula;

/** Parameters that a PSA draws together. */
public sealed interface Joint {
    /** Shares that add up to 1. */
    record Dirichlet(List<String> parameters, List<Formula> counts) implements Joint {
        public Dirichlet {
            parameters = List.copyOf(parameters);
            counts = List.copyOf(counts);
        }
    }

    /** A multivariate normal, centred on the parameters' values. */
    record Multinormal(List<String> parameters, List<List<Double>> covariance) implements Joint {
        public Multinormal {
            parameters = List.copyOf(parameters);
            covariance = covariance.stream().map(List::copyOf).toList();
        }
    }

    /** Draws made elsewhere: a row of the table for each, with columns that name parameters. */
    record Samples(String table) implements Joint {}
}
