package org.sojourn.export.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.Phrases;

/** The 28 items of the CHEERS 2022 reporting guideline, in its order, each with the passage that the author owes it. */
public enum Cheers {
    TITLE("Title", null),
    ABSTRACT("Abstract", AuthorText.ABSTRACT),
    BACKGROUND("Background and objectives", AuthorText.BACKGROUND),
    ANALYSIS_PLAN("Analysis plan", AuthorText.ANALYSIS_PLAN),
    POPULATION("Population", AuthorText.POPULATION),
    SETTING("Setting and location", AuthorText.SETTING),
    COMPARATORS("Comparators", AuthorText.COMPARATORS),
    PERSPECTIVE("Perspective", AuthorText.PERSPECTIVE),
    HORIZON("Time horizon", AuthorText.HORIZON),
    DISCOUNT_RATE("Discount rate", AuthorText.DISCOUNTING),
    OUTCOME_CHOICE("Choice of outcomes", AuthorText.OUTCOME_CHOICE),
    OUTCOME_MEASUREMENT("Measurement of outcomes", AuthorText.OUTCOME_MEASUREMENT),
    OUTCOME_VALUATION("Valuation of outcomes", AuthorText.OUTCOME_VALUATION),
    COSTING("Resources and costs", AuthorText.COSTING),
    CURRENCY("Currency, price date and conversion", AuthorText.PRICE_YEAR),
    MODEL("The model and the reasons for it", AuthorText.MODEL_RATIONALE),
    ANALYTICS("Analysis and assumptions", AuthorText.ASSUMPTIONS),
    HETEROGENEITY("Heterogeneity", AuthorText.HETEROGENEITY),
    DISTRIBUTIONAL_EFFECTS("Distributional effects", AuthorText.DISTRIBUTIONAL_EFFECTS),
    UNCERTAINTY("Methods for uncertainty", AuthorText.UNCERTAINTY),
    ENGAGEMENT("How patients and others were involved", AuthorText.ENGAGEMENT),
    PARAMETERS("Parameters", null),
    MAIN_RESULTS("Main results", null),
    EFFECT_OF_UNCERTAINTY("Effect of uncertainty", null),
    EFFECT_OF_ENGAGEMENT("What their involvement changed", AuthorText.ENGAGEMENT_EFFECT),
    FINDINGS("Findings, limitations and generalisability", AuthorText.FINDINGS),
    FUNDING("Funding", AuthorText.FUNDING),
    CONFLICTS("Conflicts of interest", AuthorText.CONFLICTS);

    private final String topic;
    private final @Nullable AuthorText passage;

    Cheers(String topic, @Nullable AuthorText passage) {
        this.topic = topic;
        this.passage = passage;
    }

    /** The number of the item that a passage answers, if it answers one. */
    public static Optional<Integer> numberOf(AuthorText passage) {
        return Stream.of(values())
                .filter(item -> item.passage == passage)
                .findFirst()
                .map(Cheers::number);
    }

    static void write(Draft draft) {
        draft.text(
                "Where each item of the Consolidated Health Economic Evaluation Reporting Standards 2022 (Husereau and others, BMJ 2022;376:e067975) is to be found.",
                "The table shows that something is written, not that it is enough.");
        draft.table(Grid.of("The CHEERS 2022 items", List.of(values()))
                .text("Item", item -> Entry.of(Integer.toString(item.number())))
                .text("Topic", item -> Entry.of(item.topic))
                .text("Where", item -> item.where(draft))
                .build());
    }

    private int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    private Entry where(Draft draft) {
        if (this == TITLE) {
            return draft.project().title().isBlank() ? gap("Not yet written", "") : Entry.of("First page");
        }
        List<String> places = draft.placesOf(this);
        if (passage == null) {
            return places.isEmpty() ? gap("Not in this report", "") : Entry.of(sections(places));
        }
        Optional<String> own = draft.placeOf(passage);
        if (own.isPresent()) {
            return Entry.of(sections(
                    Stream.concat(places.stream(), own.stream()).distinct().toList()));
        }
        return gap(
                draft.project().setups().report().text(passage).isBlank()
                        ? "Not yet written"
                        : "Written, but not in this report",
                places.isEmpty() ? "" : sections(places) + " has only what the model's settings say");
    }

    private static Entry gap(String text, String aside) {
        return new Entry(text, aside, null, true);
    }

    private static String sections(List<String> numbers) {
        return (numbers.size() == 1 ? "Section " : "Sections ") + Phrases.listed(numbers);
    }
}
