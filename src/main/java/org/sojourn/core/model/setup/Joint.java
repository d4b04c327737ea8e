package org.sojourn.core.model.setup;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;

/** Parameters that a PSA draws together. */
public sealed interface Joint {
    /** The names that it draws: for a table of samples, all its columns. */
    List<String> members(List<DataTable> tables);

    Joint rewritten(Place place, Rewriter rewriter);

    private static List<String> renamed(Place place, List<String> parameters, Rewriter rewriter) {
        return parameters.stream()
                .map(name -> rewriter.name(place, Place.Part.PARAMETER, name))
                .toList();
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
        public List<String> members(List<DataTable> tables) {
            return parameters;
        }

        @Override
        public Joint rewritten(Place place, Rewriter rewriter) {
            List<Formula> changed = new ArrayList<>();
            for (int i = 0; i < Math.max(parameters.size(), counts.size()); i++) {
                changed.add(rewriter.formula(
                        place.at("counts").entry(i), i < counts.size() ? counts.get(i) : Formula.NONE));
            }
            boolean grew = changed.stream().skip(counts.size()).anyMatch(Formula::isPresent);
            return new Dirichlet(
                    renamed(place, parameters, rewriter), grew ? changed : changed.subList(0, counts.size()));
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
        public List<String> members(List<DataTable> tables) {
            return parameters;
        }

        @Override
        public Joint rewritten(Place place, Rewriter rewriter) {
            return new Multinormal(renamed(place, parameters, rewriter), covariance);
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
        public List<String> members(List<DataTable> tables) {
            return Named.find(tables, table).map(DataTable::columnNames).orElse(List.of());
        }

        @Override
        public Joint rewritten(Place place, Rewriter rewriter) {
            return new Samples(rewriter.name(place, Place.Part.TABLE, table));
        }

        @Override
        public Joint without(String parameter) {
            return this;
        }
    }
}
