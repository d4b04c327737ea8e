package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.Edits;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/**
 * Probabilities that divide up the same people, with their check.
 *
 * @param each with any {@code C} worked out
 * @param rest what they leave for those who stay; 0 where they must add up to 1
 */
record Shares(List<Fx> each, Fx rest) {

    /**
     * @param given empty for {@code C}
     * @param restTitle of the cells that hold what the others leave
     * @param widen turns a probability into the range of all its times in state
     */
    static Shares of(
            RunModel model,
            String subject,
            List<Optional<Fx>> given,
            String restTitle,
            boolean restMayStay,
            UnaryOperator<Fx> widen) {
        List<Fx> written = given.stream().flatMap(Optional::stream).toList();
        boolean hasComplement = written.size() < given.size();
        Fx rest = model.run()
                .keep(Section.INPUTS, restTitle, ONE.minus(model.run().sum(restTitle, written)));
        Fx least = Fx.call("MIN", Edits.added(written, rest).stream().map(widen).toList());
        List<Fx> breaches = new ArrayList<>(List.of(least.is("<", -RunModel.TOLERANCE)));
        if (!hasComplement && !restMayStay) {
            breaches.add(widen.apply(rest).in("MAX").is(">", RunModel.TOLERANCE));
        }
        model.forbid(
                subject,
                "must each lie between 0 and 1 and add up to " + (hasComplement || restMayStay ? "at most 1" : "1"),
                Fx.any(breaches));
        return new Shares(
                given.stream().map(share -> share.orElse(rest)).toList(), !hasComplement && restMayStay ? rest : ZERO);
    }
}
