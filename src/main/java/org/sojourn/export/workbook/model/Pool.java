package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.model.Edits;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Index;
import org.sojourn.export.workbook.translate.StrategyCells;

/**
 * Those in one state at some point of a cycle.
 *
 * @param aged where time in the state matters, the factors whose product gives the members at each time; else none
 * @param last the highest time in state among them
 * @param joined those from outside the model, whose time in the state will be 2 at the cycle's end
 * @param fresh those whose time will be 1; where time does not matter, everyone
 */
record Pool(List<Fx> aged, Index last, Fx joined, Fx fresh) {

    static Pool of(Fx people) {
        return new Pool(List.of(), Index.CYCLE, ZERO, people);
    }

    /** The sum over all members of the factors' product, each at the member's own time in the state. */
    Fx times(Fx... factors) {
        Fx newcomers = Stream.of(factors).map(factor -> factor.atStay(1)).reduce(joined.plus(fresh), Fx::times);
        if (aged.isEmpty()) {
            return newcomers;
        }
        Map<Boolean, List<Fx>> byStay = Stream.concat(aged.stream(), Stream.of(factors))
                .collect(Collectors.partitioningBy(factor -> factor.variesWith(Fx.STAY)));
        Fx summed = Fx.call(
                "SUMPRODUCT",
                byStay.getOrDefault(true, List.of()).stream()
                        .map(factor -> StrategyCells.acrossStays(factor, last))
                        .toList());
        return byStay.getOrDefault(false, List.of()).stream()
                .reduce(summed, Fx::times)
                .plus(newcomers);
    }

    Pool after(Fx staying, Fx arriving) {
        return new Pool(
                aged.isEmpty() ? aged : Edits.added(aged, staying),
                last,
                joined.times(staying.atStay(1)),
                fresh.times(staying.atStay(1)).plus(arriving));
    }

    Pool withFresh(Fx people) {
        return new Pool(aged, last, joined, people);
    }
}
