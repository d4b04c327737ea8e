package org.sojourn.ui.controls.kit;

import java.util.Map;
import java.util.Objects;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.setup.PsaSetup;

/** What each setting, and each of its choices, is called and what it means, in plain words. */
public final class SettingWording {
    /** A name, with its line of explanation. */
    public record Option(String title, String explanation) {}

    private static final Map<String, Option> CHOICES = Map.ofEntries(
            choice(
                    "values_per year",
                    "A year",
                    "A state's costs and effects are for a year spent in it, and are scaled to the cycle length."),
            choice(
                    "values_per cycle",
                    "A cycle",
                    "A state's costs and effects are for one cycle, and are used as they stand."),
            choice(
                    "counting start",
                    "Start of cycle",
                    "People are counted where they are as a cycle starts, as if all moved at its end. This overstates survival."),
            choice(
                    "counting end",
                    "End of cycle",
                    "People are counted where they are as a cycle ends, as if all moved at its start. This understates survival."),
            choice(
                    "counting half_cycle",
                    "Half-cycle",
                    "The mean of the counts at a cycle's start and end, as if people moved half-way through. The usual choice."),
            choice(
                    "counting simpson",
                    "Simpson's rule",
                    "A curve is drawn through the counts of each two cycles. The most accurate where numbers change smoothly."),
            choice(
                    "discount_at matching",
                    "When it is counted",
                    "Each count is discounted from the moment at which it is made."),
            choice(
                    "discount_at start",
                    "Start of the cycle",
                    "All of a cycle is discounted from its start, so the first cycle is not discounted."),
            choice("discount_at middle", "Middle of the cycle", "All of a cycle is discounted from its middle."),
            choice(
                    "discount_at end",
                    "End of the cycle",
                    "All of a cycle is discounted from its end, so even the first cycle is discounted."),
            choice(
                    "one_off_discount_at usual",
                    "As other values",
                    "The value of a transition or an entry is discounted as the rest of its outcome is."),
            choice(
                    "one_off_discount_at start",
                    "Start of the cycle",
                    "The value of a transition or an entry is discounted from the start of its cycle, whatever its outcome."),
            choice(
                    "one_off_discount_at middle",
                    "Middle of the cycle",
                    "The value of a transition or an entry is discounted from the middle of its cycle, whatever its outcome."),
            choice(
                    "one_off_discount_at end",
                    "End of the cycle",
                    "The value of a transition or an entry is discounted from the end of its cycle, whatever its outcome."),
            choice(
                    "discounting annual",
                    "Yearly",
                    "A value t years away is divided by (1 + rate)^t, as most guidelines ask."),
            choice(
                    "discounting continuous",
                    "Continuous",
                    "A value t years away is multiplied by exp(-rate × t), which discounts a little more."),
            choice(
                    "inflow_counted_from start",
                    "Start of their first cycle",
                    "People who join along the way are there for the whole of the cycle in which they join."),
            choice(
                    "inflow_counted_from end",
                    "End of their first cycle",
                    "People who join along the way are first counted at the end of the cycle in which they join."));

    private SettingWording() {}

    /** A setting with choices has no explanation of its own: that of the chosen one is shown. */
    public static Option of(Setting setting) {
        return switch (setting) {
            case HORIZON ->
                new Option(
                        "Time horizon",
                        "How many years the model runs for. It should be long enough for all differences between strategies to play out.");
            case CYCLE_LENGTH ->
                new Option(
                        "Cycle length",
                        "The years in one step of the model: 1 for a year, 1/12 for a month, 7/365.25 for a week. Probabilities are not rescaled when it changes.");
            case VALUES_PER -> new Option("State values are for", "");
            case COUNTING -> new Option("Counting", "");
            case DISCOUNT_AT -> new Option("Discount a value from", "");
            case ONE_OFF_DISCOUNT_AT -> new Option("Discount a one-off from", "");
            case DISCOUNTING -> new Option("Compounding", "");
            case DISCOUNT_COSTS ->
                new Option(
                        "Discount rate for costs",
                        "How much less a cost matters for each year that it lies ahead, as 3.5% or 0.035.");
            case DISCOUNT_EFFECTS ->
                new Option(
                        "Discount rate for effects",
                        "The same for health effects. An outcome with a rate of its own keeps that.");
            case INFLOW_COUNTED_FROM -> new Option("Count newcomers from", "");
            case EFFECT ->
                new Option("Measure of effect", "The outcome that the ICER and net benefit are worked out for.");
            case WTP ->
                new Option(
                        "Willingness to pay",
                        "The most that one unit of effect is worth. It decides which strategy is best.");
            case CURRENCY ->
                new Option(
                        "Currency",
                        "A three-letter code, such as GBP, EUR or USD. It labels amounts and converts nothing.");
            case PATIENTS ->
                new Option(
                        "Simulated patients",
                        "For each strategy. Four times as many halve the Monte Carlo error, and take four times as long.");
        };
    }

    public static Option option(Setting setting, String choice) {
        return Objects.requireNonNull(CHOICES.get(setting.key() + " " + choice), choice);
    }

    public static Option of(PsaSetup.InvalidDraws choice) {
        return switch (choice) {
            case STOP ->
                new Option(
                        "Stop and explain",
                        "A draw that the model cannot run with, such as a probability over 1, stops the analysis and is named.");
            case DROP ->
                new Option(
                        "Leave it out",
                        "Such a draw is left out for all strategies and counted. Many of them would bias the results.");
        };
    }

    private static Map.Entry<String, Option> choice(String key, String title, String explanation) {
        return Map.entry(key, new Option(title, explanation));
    }

    /** One of a setting's choices; any other text stays as it is. */
    public static String ofValue(Setting setting, String text) {
        return setting.choices().contains(text) ? option(setting, text).title() : text;
    }
}
