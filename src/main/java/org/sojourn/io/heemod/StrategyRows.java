package org.sojourn.io.heemod;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Strategy;

/** The rows about one state or transition. The first holds for every strategy that has none of its own. */
record StrategyRows(Map<String, Tabular.Row> byStrategy) {
    static final String STRATEGY = ".model";

    /** The file's rows, grouped by these columns, in their order. */
    static List<StrategyRows> of(Tabular file, PendingImport pending, String... keys) {
        Map<List<String>, Map<String, Tabular.Row>> groups = new LinkedHashMap<>();
        for (Tabular.Row row : file.rows()) {
            List<String> key = Stream.of(keys).map(row::get).toList();
            if (key.contains("") || row.get(STRATEGY).isEmpty()) {
                pending.note(
                        row.place(),
                        "This row needs each of " + STRATEGY + ", " + String.join(", ", keys) + ". It is left out.");
            } else if (groups.computeIfAbsent(key, unused -> new LinkedHashMap<>())
                            .putIfAbsent(row.get(STRATEGY), row)
                    != null) {
                pending.note(
                        row.place(),
                        row.get(STRATEGY) + " has a row for " + String.join(" → ", key)
                                + " above already. This one is left out.");
            }
        }
        return groups.values().stream().map(StrategyRows::new).toList();
    }

    /** One formula from those of the strategies, in their order. */
    static Formula merged(List<Strategy> strategies, Function<String, String> formulaOf) {
        Map<String, Formula> branches = new LinkedHashMap<>();
        Named.names(strategies).forEach(name -> branches.put(name, Formula.of(formulaOf.apply(name))));
        Set<Formula> different = Set.copyOf(branches.values());
        return different.size() == 1 ? different.iterator().next() : ByStrategy.join(branches);
    }

    Tabular.Row first() {
        return byStrategy.values().iterator().next();
    }

    Tabular.Row of(String strategy) {
        return byStrategy.getOrDefault(strategy, first());
    }
}
