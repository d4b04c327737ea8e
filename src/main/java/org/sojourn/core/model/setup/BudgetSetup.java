package org.sojourn.core.model.setup;

import java.util.List;
import java.util.Map;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/**
 * Who is treated over the years of a budget, and with what. Shares are by strategy; one of a mix may be {@code C}.
 *
 * @param existing people who are eligible already, and start with the first year's new cases
 */
public record BudgetSetup(Formula existing, Map<String, Formula> currentMix, List<Year> years) {
    public static final BudgetSetup NONE = new BudgetSetup(Formula.NONE, Map.of(), List.of());

    public static final Place PLACE = Place.of(Place.Part.BUDGET_IMPACT);
    public static final Place EXISTING = PLACE.at("existing");
    public static final Place CURRENT_MIX = PLACE.at("current_mix");
    public static final Place YEARS = PLACE.at("years");

    /** The people who join at the start of a year, and how the new mix shares them out. */
    public record Year(Formula newCases, Map<String, Formula> newMix) {
        public Year {
            newMix = Edits.orderedCopy(newMix);
        }

        public Year withNewMix(Map<String, Formula> newMix) {
            return new Year(newCases, newMix);
        }
    }

    public BudgetSetup {
        currentMix = Edits.orderedCopy(currentMix);
        years = List.copyOf(years);
    }

    /** Years count from 0 here. */
    public static Place newCasesOf(int year) {
        return YEARS.entry(year).within("new_cases");
    }

    public static Place newMixOf(int year) {
        return YEARS.entry(year).within("new_mix");
    }

    public BudgetSetup withCurrentMix(Map<String, Formula> currentMix) {
        return new BudgetSetup(existing, currentMix, years);
    }

    public BudgetSetup withYears(List<Year> years) {
        return new BudgetSetup(existing, currentMix, years);
    }

    BudgetSetup rewritten(Rewriter rewriter) {
        return new BudgetSetup(
                rewriter.formula(EXISTING, existing),
                rewriter.entries(CURRENT_MIX, Place.Part.STRATEGY, currentMix),
                Edits.each(
                        years,
                        (i, year) -> new Year(
                                rewriter.formula(newCasesOf(i), year.newCases()),
                                rewriter.entries(newMixOf(i), Place.Part.STRATEGY, year.newMix()))));
    }
}
