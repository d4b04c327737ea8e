package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.DataTable;

/** Parameters that a PSA draws together. */
public sealed interface Joint {
    /** The names that it draws: for a table of samples, all its columns. */
    default List<String> members(List<DataTable> tables) {
        return this instanceof Samples samples
                ? Named.find(tables, samples.table())
                        .map(DataTable::columnNames)
                        .orElse(List.of())
                : this instanceof Dirichlet shares ? shares.parameters() : ((Multinormal) this).parameters();
    }

    /** The draw of its other parameters. A table's columns stay as they are. */
    Joint without(String parameter);

    private static <T> List<T> dropped(List<T> items, int index) {
        return index >= 0 && index < items.size() ? Edits.removed(items, index) : items;
    }

    /** Shares that add up to 1. */
    record Dirichlet(List<String> parameters, List<Formula> counts) implements Joint {
        public Dirichlet {
            parameters = List.copyOf(parameters);
            counts = List.copyOf(counts);
        }

        @Override
        public Joint without(String parameter) {
            int at = parameters.indexOf(parameter);
            return new Dirichlet(dropped(parameters, at), dropped(counts, at));
        }
    }

    /** A multivariate normal, centred on the parameters' values. */
    record Multinormal(List<String> parameters, List<List<Double>> covariance) implements Joint {
        public Multinormal {
            parameters = List.copyOf(parameters);
            covariance = covariance.stream().map(List::copyOf).toList();
        }

        @Override
        public Joint without(String parameter) {
            int at = parameters.indexOf(parameter);
            return new Multinormal(
                    dropped(parameters, at),
                    dropped(covariance, at).stream()
                            .map(row -> dropped(row, at))
                            .toList());
        }
    }

    /** Draws made elsewhere: a row of the table for each, with columns that name parameters. */
    record Samples(String table) implements Joint {
        @Override
        public Joint without(String parameter) {
            return this;
        }
    }
}
