package org.sojourn.core.analysis.information;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.resolve.BaseValues;

/**
 * The people whom a decision affects while it stands.
 *
 * @param discounted their number, with the first year's counted in full and each later year's discounted
 */
public record Beneficiaries(double perYear, int years, double rate, double discounted) {
    public static final int MOST_YEARS = 200;

    /** Empty where the set-up gives no number of people. */
    public static Checked<Optional<Beneficiaries>> of(Project project, InformationSetup setup) {
        if (setup.peoplePerYear().isBlank()) {
            return Checked.of(Optional.empty());
        }
        Problems problems = new Problems();
        BaseValues base = BaseValues.of(project);
        double people = problems.take(base.number(setup.peoplePerYear(), InformationSetup.PEOPLE))
                .orElse(1.0);
        if (people <= 0) {
            problems.error(
                    InformationSetup.PEOPLE,
                    "The people affected each year are " + Numbers.brief(people) + ". Give a number above 0, or none.");
        }
        if (setup.years() < 1 || setup.years() > MOST_YEARS) {
            problems.error(
                    InformationSetup.YEARS,
                    "The decision stands for " + setup.years() + " years. Give from 1 to " + MOST_YEARS + ".");
        }
        double rate = rate(project, setup.discount(), base, problems);
        if (problems.hasErrors()) {
            return problems.failure();
        }
        double factor =
                project.settings().discounting() == Settings.Discounting.ANNUAL ? 1 / (1 + rate) : Math.exp(-rate);
        double years = IntStream.range(0, setup.years())
                .mapToDouble(year -> Math.pow(factor, year))
                .sum();
        return problems.around(Optional.of(new Beneficiaries(people, setup.years(), rate, people * years)));
    }

    private static double rate(Project project, Formula own, BaseValues base, Problems problems) {
        Checked<Double> found = base.number(own.orElse(project.settings().discountCosts()), InformationSetup.DISCOUNT);
        if (found.failed() && own.isBlank()) {
            problems.error(
                    InformationSetup.DISCOUNT,
                    "The project's discount rate for costs is not one number. Give the population a rate of its own.");
            return 0;
        }
        double rate = problems.take(found).orElse(0.0);
        if (rate < 0 || rate >= 1) {
            problems.error(
                    InformationSetup.DISCOUNT,
                    "The discount rate is " + Numbers.brief(100 * rate)
                            + "%. Give one from 0 to under 100%, such as 3.5%.");
        }
        return rate;
    }
}
