package org.sojourn.core.sampling;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.model.data.Column;

/** Draws made elsewhere: draw i is row i, and the rows start again when they run out. */
public record GivenSamples(List<Column> samples) implements Source {
    public GivenSamples {
        samples = List.copyOf(samples);
    }

    @Override
    public List<String> names() {
        return samples.stream().map(Column::name).toList();
    }

    @Override
    public void fill(long seed, long firstDraw, double[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            Column given = samples.get(j);
            Arrays.setAll(columns[j], i -> given.number((int) ((firstDraw - 1 + i) % given.size())));
        }
    }
}
