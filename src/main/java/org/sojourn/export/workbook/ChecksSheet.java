package org.sojourn.export.workbook;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Evaluator;
import org.sojourn.export.workbook.cell.Fault;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Refusal;
import org.sojourn.export.workbook.translate.Workings;

/** Everything that must hold for the results to be shown. It is made last, when all checks and inputs are known. */
final class ChecksSheet {
    private static final int TOP = 4;
    private static final int INPUTS_A_CHECK = 20;

    private final List<Workings.Check> checks = new ArrayList<>();
    private final CellBlock rules;
    private final CellBlock broken;
    private final CellBlock count;

    ChecksSheet(Workings workings) {
        checkInputs(workings.blocks());
        checks.addAll(workings.checks());
        rules = workings.column(
                        "Rule", checks.size(), row -> Fx.of(checks.get(row).complaint()))
                .styled(Style.WRAPPED);
        broken = workings.column(
                "1 if broken",
                checks.size(),
                row -> Fx.call("IFERROR", Fx.min(ONE, checks.get(row).breaches()), ONE));
        count = workings.add(CellBlock.cell("Rules broken", broken.whole().in("SUM"), 0))
                .named(workings.variable("rules_broken"))
                .styled(Style.TOTAL);
    }

    /** An error in place of a result, while a rule is broken. */
    Fx gated(Fx result) {
        return result.unless("a check fails", count.ref().is(">", 0));
    }

    /** Blank while all is well. */
    Fx complaint() {
        Fx first = Fx.call("INDEX", rules.whole(), Fx.call("MATCH", ONE, broken.whole(), ZERO));
        return Fx.when(count.ref().is(">", 0), Fx.call("&", Fx.of("No results. "), first), Fx.of(""));
    }

    void requireAllPass() {
        for (int row = 0; row < checks.size(); row++) {
            if (Evaluator.number(broken.at(row)) > 0) {
                throw new Refusal("The workbook would show no results, as it breaks this rule: "
                        + checks.get(row).complaint());
            }
        }
    }

    void layOut(Tab tab) {
        tab.headed("Checks", "While any rule is broken, Results shows #N/A and names the first.")
                .freeze(TOP, 0);
        tab.width(0, 110);
        rules.placeUnderTitle(tab, TOP, 0);
        broken.placeUnderTitle(tab, TOP, 1);
        tab.text(TOP + checks.size(), 0, count.title(), Style.TOTAL);
        count.place(tab, TOP + checks.size(), 1);
    }

    /** Excel takes an empty cell for 0, and some functions pass over text. */
    private void checkInputs(List<CellBlock> blocks) {
        List<CellBlock> inputs = blocks.stream()
                .filter(block -> block.style().role() == Style.Role.INPUT && numbersIn(block) > 0)
                .toList();
        for (int first = 0; first < inputs.size(); first += INPUTS_A_CHECK) {
            List<CellBlock> some = inputs.subList(first, Math.min(inputs.size(), first + INPUTS_A_CHECK));
            Fx numbers =
                    Fx.call("COUNT", some.stream().map(ChecksSheet::cellsOf).toList());
            checks.add(new Workings.Check(
                    "Inputs that held numbers must still do so: none may be empty or text"
                            + (inputs.size() > INPUTS_A_CHECK ? " (set " + (first / INPUTS_A_CHECK + 1) + ")." : "."),
                    numbers.is("<", Evaluator.number(numbers)).counted()));
        }
    }

    private static double numbersIn(CellBlock block) {
        try {
            return Evaluator.number(cellsOf(block).in("COUNT"));
        } catch (Fault unusedAndUndefined) {
            return 0;
        }
    }

    private static Fx cellsOf(CellBlock block) {
        return block.rows() == 1 ? block.ref() : block.whole();
    }
}
