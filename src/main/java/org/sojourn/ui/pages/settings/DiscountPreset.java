package org.sojourn.ui.pages.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Remembered;

/** A named pair of yearly discount rates, as formulas. The user's list is remembered for all projects. */
record DiscountPreset(String name, String costs, String effects) {
    private static final String KEY = "discountPresets";

    static final List<DiscountPreset> USUAL = List.of(
            new DiscountPreset("England", "3.5%", "3.5%"),
            new DiscountPreset("Canada", "1.5%", "1.5%"),
            new DiscountPreset("The Netherlands", "3%", "1.5%"));

    static List<DiscountPreset> recall(Remembered remembered) {
        return remembered
                .recall(KEY)
                .map(text -> text.lines()
                        .map(line -> line.split("\t", -1))
                        .filter(cells -> cells.length == 3)
                        .map(cells -> new DiscountPreset(cells[0], cells[1], cells[2]))
                        .toList())
                .orElse(USUAL);
    }

    static void remember(Remembered remembered, List<DiscountPreset> presets) {
        remembered.remember(
                KEY,
                presets.stream()
                        .map(preset -> String.join("\t", preset.cells()))
                        .collect(Collectors.joining("\n")));
    }

    List<String> cells() {
        return List.of(name, costs, effects);
    }

    DiscountPreset with(int column, String text) {
        return new DiscountPreset(column == 0 ? text : name, column == 1 ? text : costs, column == 2 ? text : effects);
    }

    String title() {
        return name + " " + (costs.equals(effects) ? costs : costs + " and " + effects);
    }

    Project applyTo(Project project) {
        return project.withSetting(Setting.DISCOUNT_COSTS, costs).withSetting(Setting.DISCOUNT_EFFECTS, effects);
    }

    boolean holdsIn(Project project) {
        return plain(costs).equals(plain(project.settings().text(Setting.DISCOUNT_COSTS)))
                && plain(effects).equals(plain(project.settings().text(Setting.DISCOUNT_EFFECTS)));
    }

    /** So that 3.5% and 0.035 are seen to be the same. */
    private static String plain(String rate) {
        String text = rate.strip();
        if (!text.matches("\\d*\\.?\\d+%?")) {
            return text;
        }
        return new BigDecimal(text.replace("%", ""))
                .movePointLeft(text.endsWith("%") ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
    }
}
