package org.sojourn.ui.controls.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.model.Formula;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.sheet.SheetFonts.Face;

class CellTextTest {
    private static final TextMetrics TEN_WIDE = new TextMetrics(letter -> 10, 16);

    @Test
    void linesBreakBetweenWordsAndAfterBracketsButNotInsideNumbers() {
        assertThat(TEN_WIDE.wrap("apply_hr(overall, hr)", 100)).containsExactly("apply_hr(", "overall,", "hr)");
        assertThat(TEN_WIDE.wrap("Horizon (setting)", 100)).containsExactly("Horizon", "(setting)");
        assertThat(TEN_WIDE.wrap("to 1,200,000", 100)).containsExactly("to", "1,200,000");
        assertThat(TEN_WIDE.wrap("abcdefg", 30)).containsExactly("abc", "def", "g");
        assertThat(TEN_WIDE.wrap("word ".repeat(500), 100))
                .hasSize(TextMetrics.MOST_LINES)
                .last()
                .asString()
                .endsWith("…");
    }

    @Test
    void aValueStandsBesideItsFormulaOrElseBeneathIt() {
        CellText text = new CellText("base * 0.8", Face.CODE, "960", false);
        assertThat(text.lines(face -> TEN_WIDE, text.fullWidth(face -> TEN_WIDE))
                        .rowHeight())
                .isEqualTo(RowLayout.LEAST);
        assertThat(text.lines(face -> TEN_WIDE, 130))
                .isEqualTo(new CellText.Lines(List.of("base * 0.8"), List.of("960"), 16, 32));
    }

    @Test
    void aNumberLosesDigitsRatherThanWrap() {
        CellText text = CellText.of(Cell.fixedNumber("0.123456789012"), "", List.of());
        assertThat(text.lines(face -> TEN_WIDE, 110).main()).containsExactly("≈0.123457");
    }

    @Test
    void aFormulaForEachStrategyIsShownInTheirOrder() {
        List<String> two = List.of("a", "b");
        assertThat(ByStrategy.inBrief(Formula.of("by_strategy(b = x | y, default = 1)"), two, Formula::text))
                .isEqualTo("1; x | y");
        assertThat(ByStrategy.inBrief(Formula.of("2 * by_strategy(default = 1)"), two, Formula::text))
                .isEqualTo("2 * by_strategy(default = 1)");
        assertThat(ByStrategy.ofBrief("0; £1,200", two, Typed::formula))
                .contains(Formula.of("by_strategy(a = 0, b = 1200)"));
        assertThat(List.of("0; 1; 2", "min(1; 2)", "\"a; b\"", "1, 2; 3"))
                .allMatch(text -> ByStrategy.ofBrief(text, two, Formula::of).isEmpty());
    }
}
