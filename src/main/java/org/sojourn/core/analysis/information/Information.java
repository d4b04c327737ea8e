package org.sojourn.core.analysis.information;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.smoothing.DrawVectors;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.resolve.Fits;
import org.sojourn.core.resolve.ResolvedModel;

/**
 * The value of information at one willingness to pay. Values are for one person.
 *
 * @param parameters most valuable first
 * @param groups most valuable first
 */
public record Information(
        Psa psa,
        double wtp,
        Estimate evpi,
        Optional<Beneficiaries> population,
        List<EvppiResult> parameters,
        List<EvppiResult> groups) {
    public static final int FEWEST_DRAWS = 50;
    private static final int ENOUGH_DRAWS = 1000;
    private static final double MOST_NOISE = 0.1;

    /** For every parameter and for the set-up's groups. The set-up may be newer than the draws. */
    public static Checked<Information> run(Psa psa, InformationSetup setup, double wtp, Work work) {
        Problems problems = new Problems();
        problems.addAll(obstacles(psa));
        if (psa.draws().strategies() < 2) {
            problems.error(
                    Place.of(Place.Part.STRATEGY),
                    "With one strategy there is no choice for information to change. Add another.");
        }
        if (problems.hasErrors()) {
            return problems.failure();
        }
        problems.addAll(doubts(psa, wtp));
        Optional<Beneficiaries> population =
                problems.take(Beneficiaries.of(psa.project(), setup)).orElse(Optional.empty());
        List<Topic> groups = groups(psa, setup.groups(), problems);
        if (problems.hasErrors()) {
            return problems.failure();
        }
        List<Topic> singles = Topic.eachOf(psa);
        List<EvppiResult> all = worths(
                        psa, Stream.concat(groups.stream(), singles.stream()).toList(), List.of(wtp), work)
                .get(0);
        return problems.around(new Information(
                psa,
                wtp,
                Estimate.ofPerfectInformation(psa.draws(), wtp),
                population,
                ranked(all.subList(groups.size(), all.size())),
                ranked(all.subList(0, groups.size()))));
    }

    /** For each willingness to pay, each topic's worth, in the order given. The PSA must have no {@link #obstacles}. */
    public static List<List<EvppiResult>> worths(Psa psa, List<Topic> topics, List<Double> amounts, Work work) {
        Draws regressed = Evppi.regressed(psa.draws());
        List<List<Estimate>> byTopic = work.map(topics.size(), topic -> {
            Evppi evppi = new Evppi(regressed, topics.get(topic).drawn(), work.progress());
            return Edits.each(amounts, (i, amount) -> {
                work.progress().stopIfCancelled();
                return evppi.at(amount);
            });
        });
        return Edits.each(amounts, (at, amount) -> {
            Map<Topic, Estimate> estimates = new LinkedHashMap<>();
            for (int topic = 0; topic < topics.size(); topic++) {
                estimates.put(topics.get(topic), byTopic.get(topic).get(at));
            }
            Estimate evpi = Estimate.ofPerfectInformation(regressed, amount);
            return Edits.each(topics, (i, topic) -> {
                work.progress().stopIfCancelled();
                return EvppiResult.judged(topic, estimates, evpi);
            });
        });
    }

    /** The errors that stop any regression on these draws. */
    public static List<Problem> obstacles(Psa psa) {
        Draws draws = psa.draws();
        if (draws.count() < FEWEST_DRAWS) {
            return List.of(Problem.error(
                    PsaSetup.DRAWS,
                    "A regression on the draws needs at least " + FEWEST_DRAWS + " of them, and there are "
                            + draws.count() + ". Run 1,000 or more."));
        }
        if (draws.names().stream().noneMatch(name -> DrawVectors.variance(draws.drawn(name)) > 0)) {
            return List.of(Problem.error(
                    Place.of(Place.Part.PARAMETER),
                    "No parameter is uncertain"
                            + (resampledFits(psa.project()).isEmpty()
                                    ? ""
                                    : ", and a Kaplan-Meier fit has no coefficients to regress on")
                            + ". Give some parameters a distribution."));
        }
        return List.of();
    }

    /** The warnings that go with any value of information from these draws. */
    public static List<Problem> doubts(Psa psa, double wtp) {
        Problems problems = new Problems();
        int count = psa.draws().count();
        int distinct = psa.draws().distinct(psa.draws().names());
        Place draws = PsaSetup.DRAWS;
        if (count < ENOUGH_DRAWS) {
            problems.warning(
                    draws,
                    "With " + count + " draws the estimates are rough, and tend to be too high. Run 1,000 or more.");
        } else if (distinct < ENOUGH_DRAWS) {
            problems.warning(
                    draws,
                    "With only " + distinct
                            + " distinct samples in a table, the estimates for its parameters are rough, and tend to be too high. Give it 1,000 rows or more.");
        } else if (count > Evppi.MOST_DRAWS) {
            problems.warning(draws, "The EVPPI uses the first " + Numbers.count(Evppi.MOST_DRAWS) + " draws.");
        }
        for (Fit fit : resampledFits(psa.project())) {
            problems.warning(
                    InformationSetup.PLACE,
                    "The Kaplan-Meier fit " + fit.name()
                            + " is resampled and has no coefficients, so its uncertainty is in the EVPI but in no EVPPI.");
        }
        int best = psa.means().best(wtp);
        double noise = IntStream.range(0, psa.draws().strategies())
                .filter(strategy -> strategy != best)
                .mapToDouble(strategy -> psa.noiseShare(strategy, best, wtp).orElse(0))
                .max()
                .orElse(0);
        if (noise > MOST_NOISE) {
            problems.warning(
                    Place.of(Setting.PATIENTS),
                    "Patients' noise is " + Math.round(100 * noise)
                            + "% of the variance of the extra net benefit, so the EVPI is too high; regression takes it out of the EVPPI. Simulate more patients.");
        }
        return problems.toList();
    }

    /** The population's value of what is worth this much to one person; not a number without a population. */
    public double forPopulation(double perPerson) {
        return population.map(people -> perPerson * people.discounted()).orElse(Double.NaN);
    }

    private static List<Fit> resampledFits(Project project) {
        return Fits.inUse(ResolvedModel.quiet(project)).stream()
                .filter(fit -> !fit.method().hasCoefficients() && fit.uncertaintyOrDefault() != Fit.Uncertainty.NONE)
                .toList();
    }

    private static List<Topic> groups(Psa psa, List<InformationSetup.Group> groups, Problems problems) {
        List<Topic> topics = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < groups.size(); i++) {
            Place place = InformationSetup.GROUPS.entry(i);
            if (!names.add(groups.get(i).name())) {
                problems.error(place, "Two groups are called " + groups.get(i).name() + ". Rename one.");
            }
            problems.take(Topic.of(psa, groups.get(i), place)).ifPresent(topics::add);
        }
        return topics;
    }

    private static List<EvppiResult> ranked(List<EvppiResult> worths) {
        return worths.stream()
                .sorted(Comparator.comparingDouble(worth -> -worth.estimate().value()))
                .toList();
    }
}
