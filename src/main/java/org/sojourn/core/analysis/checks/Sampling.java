package org.sojourn.core.analysis.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ChecksSetup.Limit;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.resolve.Fits;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.sampling.Distributions;
import org.sojourn.core.sampling.FitSource;

/** The checks of the PSA, with the project's own draws. */
final class Sampling {
    private static final int FEWEST_FOR_MEANS = 100;

    /** Standard errors that a mean strays by chance about once in 16,000 parameters. */
    private static final double BEYOND_CHANCE = 4;

    /** A model that is not linear moves its means by a few percent. */
    private static final double RESULT_SHIFT = 0.1;

    private Sampling() {}

    static Map<Check, Verdict> check(
            Model model, BaseCase base, DoubleFunction<String> money, Function<Work, Checked<Psa>> psaOf, Work work) {
        Checked<Sampler> sampler = Sampler.of(model.project());
        if (sampler.value().filter(found -> found.names().isEmpty()).isPresent()) {
            Verdict none = Verdict.notApplicable("No parameter has a distribution.");
            return verdicts(none, none, none, none);
        }
        Checked<Psa> run = psaOf.apply(work);
        if (run.failed()) {
            Verdict untried = Verdict.notApplicable("The PSA does not run.");
            Verdict broken = Verdict.failed(
                            "The PSA does not run. " + Titles.problem(model.project(), run.firstError()))
                    .at(run.firstError().place());
            return verdicts(untried, untried, untried, broken);
        }
        Psa psa = run.orElseThrow();
        boolean few = psa.draws().count() < FEWEST_FOR_MEANS;
        Verdict tooFew = Verdict.notApplicable(
                psa.draws().count() + " draws are too few to judge a mean. Run " + FEWEST_FOR_MEANS + " or more.");
        return verdicts(
                few ? tooFew : means(base, psa),
                few ? tooFew : results(base, psa.draws(), money),
                new Influence(model, sampler.orElseThrow(), psa.draws(), work).check(),
                converged(psa, money));
    }

    private static Map<Check, Verdict> verdicts(Verdict inputs, Verdict results, Verdict influence, Verdict converged) {
        return Map.ofEntries(
                Map.entry(Check.SAMPLED_MEANS, inputs),
                Map.entry(Check.PSA_MEANS, results),
                Map.entry(Check.PARAMETERS_MATTER, influence),
                Map.entry(Check.PSA_CONVERGED, converged));
    }

    private static Verdict means(BaseCase base, Psa psa) {
        Draws draws = psa.draws();
        Map<String, Double> inputs = inputs(base);
        List<String> names = draws.names().stream().filter(inputs::containsKey).toList();
        if (names.isEmpty()) {
            return Verdict.notApplicable("Nothing that is drawn has a value to compare its mean with.");
        }

        double limit = base.project().setups().checks().limit(Limit.MEAN_SHIFT);
        Map<String, String> strays = new LinkedHashMap<>();
        for (String name : names) {
            double mean = Summary.mean(draws.drawn(name));
            double input = inputs.getOrDefault(name, Double.NaN);
            if (Math.abs(mean - input)
                    > Math.max(limit * Math.abs(input), BEYOND_CHANCE * draws.standardError(draws.drawn(name)))) {
                strays.put(
                        name,
                        Influence.titleOf(base.project(), name) + " is " + Numbers.brief(input)
                                + " but its draws average " + Numbers.brief(mean));
            }
        }
        if (strays.isEmpty()) {
            return Verdict.passed("Over " + Numbers.count(draws.count()) + " draws, the mean of each of the "
                            + names.size() + " sampled inputs is within " + Verdict.percent(limit)
                            + " of its value, or within sampling error.")
                    .with("compared", names.size());
        }
        Verdict verdict = Verdict.failed(
                        Verdict.listed(List.copyOf(strays.values()), "; ")
                                + ". Centre each distribution on its value, or say why it differs, as when the value is a median.")
                .at(Influence.placeOf(base.project(), strays.keySet().iterator().next())
                        .at("distribution"));
        for (String name : strays.keySet()) {
            verdict = verdict.with(name, Summary.mean(draws.drawn(name)));
        }
        return verdict;
    }

    private static Verdict results(BaseCase base, Draws draws, DoubleFunction<String> money) {
        List<String> strays = new ArrayList<>();
        for (int strategy = 0; strategy < draws.strategies(); strategy++) {
            int s = strategy;
            for (boolean isCost : List.of(true, false)) {
                double[] drawn = isCost ? draws.cost(s) : draws.effect(s);
                double own = isCost
                        ? base.incremental().of(s).cost()
                        : base.incremental().of(s).effect();
                double noise = base.noise()
                        .map(errors -> isCost ? errors.costError(s) : errors.effectError(s))
                        .orElse(0.0);
                double mean = Summary.mean(drawn);
                DoubleFunction<String> written = isCost ? money : Numbers::brief;
                if (Verdict.differ(mean, own, 1)
                        && Math.abs(mean - own)
                                > Math.max(
                                        RESULT_SHIFT * Math.abs(own),
                                        BEYOND_CHANCE * Math.hypot(draws.standardError(drawn), noise))) {
                    strays.add("the " + (isCost ? "cost" : "effect") + " of "
                            + base.project().strategyTitle(s) + " averages " + written.apply(mean)
                            + " against " + written.apply(own));
                }
            }
        }
        return strays.isEmpty()
                ? Verdict.passed("Each strategy's mean " + Titles.totals(base.project(), " and ")
                        + (base.project().effectOutcome().isPresent() ? " are" : " is") + " within "
                        + Verdict.percent(RESULT_SHIFT) + " of the base case, or within sampling error.")
                : Verdict.failed(
                                "The PSA parts from the base case: " + Verdict.listed(strays, "; ")
                                        + ". Look for a wide or skewed distribution, or a fit that its data do not settle. If they are sound, decide by the PSA's means.")
                        .at(Place.of(Place.Part.PSA));
    }

    /** The base values of parameters, and of fits' coefficients as the draws name them. */
    private static Map<String, Double> inputs(BaseCase base) {
        Map<String, Double> inputs = new HashMap<>(base.details().parameters());
        Project project = base.project();
        for (Fit fit : Fits.inUse(ResolvedModel.quiet(project))) {
            Fits.make(project, project.fits().indexOf(fit)).value().ifPresent(fitted -> {
                List<String> names = FitSource.coefficientNames(fit, fitted);
                for (int j = 0; j < names.size(); j++) {
                    inputs.put(names.get(j), fitted.estimates().orElseThrow().value(j));
                }
            });
        }
        return inputs;
    }

    /** More draws should change neither which strategy is best nor, by much, how probable that is. */
    private static Verdict converged(Psa psa, DoubleFunction<String> money) {
        Project project = psa.project();
        if (project.strategies().size() < 2) {
            return Verdict.notApplicable("There is only one strategy, so there is no decision to converge on.");
        }
        int count = psa.draws().count();
        if (count < 2) {
            return Verdict.failed("One draw cannot show any uncertainty. Run 1,000 or more.")
                    .at(PsaSetup.DRAWS);
        }
        double wtp = project.settings().wtp();
        double limit = project.setups().checks().limit(Limit.PROBABILITY_ERROR);
        int best = psa.means().best(wtp);
        int next = TimeSteps.runnerUp(psa.means(), wtp);
        double[] leads = psa.draws().extraNetBenefit(best, next, wtp);
        Summary lead = Summary.of(leads);
        double effective = psa.draws().effectiveCount(draw -> leads[draw]).applyAsDouble(count);
        if (lead.mean() == 0 && lead.sd() == 0) {
            return Verdict.notApplicable("The best two strategies are the same in every draw.");
        }
        double margin = Distributions.Z_95 * lead.sd() / Math.sqrt(effective);
        double probability = psa.at(wtp).probability(best);
        // Agresti and Coull's interval, which has a width even where every draw agrees.
        double padded = (probability * effective + 2) / (effective + 4);
        double spread = Distributions.Z_95 * Math.sqrt(padded * (1 - padded) / (effective + 4));
        int distinct = psa.draws().distinct(psa.draws().names());
        String found = "After " + Numbers.count(count) + " draws, "
                + (distinct < count ? "which rest on " + Numbers.count(distinct) + " distinct samples, " : "")
                + project.strategyTitle(best) + " leads "
                + project.strategyTitle(next) + " in net benefit by " + money.apply(lead.mean()) + " ± "
                + money.apply(margin)
                + ", and is best in " + Verdict.percent(probability) + " ± " + Verdict.percent(spread)
                + " of them (95% Monte Carlo intervals).";
        double needed = count * Math.pow(Math.max(margin / lead.mean(), spread / limit), 2);
        String fault = margin >= lead.mean()
                ? " Other draws could reverse the lead."
                : " The limit is ± " + Verdict.percent(limit) + ".";
        String advice = effective < count / 2.0
                ? " More draws will not help: give the table of samples more rows."
                : needed < Limits.DRAWS / 2.0
                        ? " Try " + Numbers.count(100 * (long) Math.ceil(1.5 * needed / 100)) + " draws."
                        : " The two are all but tied.";
        Verdict verdict = margin < lead.mean() && spread <= limit
                ? Verdict.passed(found)
                : Verdict.failed(found + fault + advice).at(PsaSetup.DRAWS);
        return verdict.with("lead", lead.mean())
                .with("lead_margin", margin)
                .with("probability", probability)
                .with("probability_margin", spread);
    }
}
