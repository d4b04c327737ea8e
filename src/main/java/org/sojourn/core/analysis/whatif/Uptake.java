package org.sojourn.core.analysis.whatif;

import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;

/** A budget's set-up in numbers: how many people start on each strategy in each year, under each mix. */
final class Uptake {
    private final Project project;
    private final SetupReader reader;

    /** By year and then by strategy. */
    final double[][] currentMix;

    final double[][] newMix;

    /** Mistakes go to the reader's problems. */
    Uptake(Project project, SetupReader reader) {
        this.project = project;
        this.reader = reader;
        BudgetSetup setup = project.setups().budget();
        int years = setup.years().size();
        boolean usable = years >= 1 && years <= BudgetImpact.MOST_YEARS;
        currentMix = new double[usable ? years : 0][];
        newMix = new double[currentMix.length][];
        if (!usable) {
            reader.error(
                    BudgetSetup.YEARS,
                    years == 0
                            ? "The budget has no years. Add some, each with its new cases and its mix of strategies."
                            : "The budget has " + years + " years; the limit is " + BudgetImpact.MOST_YEARS + ".");
            return;
        }
        double[] today = shares(setup.currentMix(), BudgetSetup.CURRENT_MIX, "today's mix");
        double everyone = 0;
        for (int year = 0; year < years; year++) {
            BudgetSetup.Year given = setup.years().get(year);
            double people = people(given.newCases(), BudgetSetup.newCasesOf(year))
                    + (year == 0 ? people(setup.existing(), BudgetSetup.EXISTING) : 0);
            currentMix[year] = MathArrays.scale(people, today);
            newMix[year] = MathArrays.scale(
                    people, shares(given.newMix(), BudgetSetup.newMixOf(year), "the new mix in year " + (year + 1)));
            everyone += people;
        }
        if (everyone == 0) {
            reader.error(
                    BudgetSetup.newCasesOf(0),
                    "Nobody is treated. Give the people who are eligible already, or the new cases of each year.");
        }
    }

    private double people(Formula formula, Place place) {
        double people = formula.isBlank() ? 0 : reader.number(formula, place, "");
        if (people < 0) {
            reader.error(place, "This is " + Numbers.brief(people) + ", but a number of people must be 0 or more.");
        }
        return people;
    }

    private double[] shares(Map<String, Formula> mix, Place place, String title) {
        double[] shares = new double[project.strategies().size()];
        int rest = -1;
        double sum = 0;
        for (Map.Entry<String, Formula> entry : mix.entrySet()) {
            Place at = place.within(entry.getKey());
            int strategy = reader.find(project.strategies(), "strategy", entry.getKey(), at);
            if (strategy < 0) {
                sum = Double.NaN;
            } else if (!entry.getValue().isComplement()) {
                shares[strategy] = share(entry.getValue(), at);
                sum += shares[strategy];
            } else if (rest < 0) {
                rest = strategy;
            } else {
                reader.error(at, "Only one share of " + title + " can be C, the rest. Give the others numbers.");
            }
        }
        if (sum > 1 + 1e-9 || (rest < 0 && sum < 1 - 1e-9)) {
            reader.error(
                    place,
                    "The shares of " + title + " add up to " + Numbers.brief(100 * sum) + "%, not 100%. "
                            + (rest < 0
                                    ? "Change them, or make one C for the rest."
                                    : "That leaves less than nothing for C: lower the others."));
        } else if (rest >= 0) {
            shares[rest] = Math.max(0, 1 - sum);
        }
        return shares;
    }

    /** NaN after an error. */
    private double share(Formula formula, Place place) {
        double share = formula.isBlank() ? 0 : reader.number(formula, place, "");
        if (share < 0 || share > 1) {
            reader.error(
                    place,
                    "This share is " + Numbers.brief(share)
                            + ", but must be from 0 to 1. Write a percentage with its sign, as 25%.");
            return Double.NaN;
        }
        return share;
    }
}
