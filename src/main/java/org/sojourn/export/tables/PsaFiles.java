package org.sojourn.export.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.presentation.Lists;

/** The three files that SAVI and BCEA both take: parameters, costs and effects, with a row for each draw. */
public final class PsaFiles {
    private PsaFiles() {}

    public static Checked<Export> of(ExportSource material) {
        return material.psa()
                .then(psa -> psa.draws().names().isEmpty()
                        ? Checked.error(
                                Place.of(Place.Part.PSA),
                                "The PSA draws no parameter. Give a parameter a distribution first.")
                        : Checked.of(files(psa)));
    }

    private static Export files(Psa psa) {
        Draws draws = psa.draws();
        List<String> strategies = Named.names(psa.project().strategies());
        Map<String, AtomicFile.Content<CsvWriter>> files = new LinkedHashMap<>();
        List<String> drawn = draws.names();
        files.put("parameters", columns(drawn, i -> draws.drawn(drawn.get(i))));
        files.put("costs", columns(strategies, draws::cost));
        files.put("effects", columns(strategies, draws::effect));
        return Export.ofCsv(files, false);
    }

    private static AtomicFile.Content<CsvWriter> columns(List<String> headers, IntFunction<double[]> column) {
        List<double[]> columns = Lists.of(headers.size(), column);
        return csv -> {
            csv.header(headers);
            for (int row = 0; row < columns.get(0).length; row++) {
                for (double[] values : columns) {
                    csv.number(values[row]);
                }
                csv.endRow();
            }
        };
    }
}
