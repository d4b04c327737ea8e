package org.sojourn.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.export.report.document.Grid;

class GridTest {
    @Test
    void aWideTableIsCutWithoutLosingAColumn() {
        for (int count = 1; count < 40; count++) {
            List<String> names =
                    IntStream.range(0, count).mapToObj(Integer::toString).toList();
            Grid.Builder<String> table = Grid.of("Wide", List.of("one row"));
            names.forEach(name -> table.text(name, row -> Grid.Entry.of(name)));
            List<String> seen = new ArrayList<>(List.of("0"));
            for (Grid part : table.build().split(9)) {
                List<String> cells =
                        part.rows().get(0).stream().map(Grid.Entry::text).toList();
                assertThat(cells)
                        .hasSizeLessThanOrEqualTo(9)
                        .startsWith("0")
                        .isEqualTo(
                                part.columns().stream().map(Grid.Column::header).toList());
                seen.addAll(cells.subList(1, cells.size()));
            }
            assertThat(seen).isEqualTo(names);
        }
    }
}
