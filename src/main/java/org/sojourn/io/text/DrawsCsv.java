package org.sojourn.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;

/** A PSA with a row for each kept draw: its number, what was drawn, and each strategy's cost and effect. */
public final class DrawsCsv {
    private DrawsCsv() {}

    public static void write(Psa psa, CsvWriter out) throws IOException {
        Draws draws = psa.draws();
        List<String> totals = new ArrayList<>();
        List<double[]> columns =
                new ArrayList<>(draws.names().stream().map(draws::drawn).toList());
        for (int i = 0; i < draws.strategies(); i++) {
            String strategy = psa.project().strategies().get(i).name();
            Collections.addAll(totals, "cost_" + strategy, "effect_" + strategy);
            Collections.addAll(columns, draws.cost(i), draws.effect(i));
        }
        List<String> headers = new ArrayList<>(List.of("draw"));
        // Programs look for the totals by name, so a parameter with such a name gives way.
        draws.names()
                .forEach(
                        name -> headers.add(name.equals("draw") || totals.contains(name) ? "parameter_" + name : name));
        headers.addAll(totals);
        out.header(headers);
        for (int row = 0; row < draws.count(); row++) {
            out.number(draws.number(row));
            for (double[] column : columns) {
                out.number(column[row]);
            }
            out.endRow();
        }
    }
}
