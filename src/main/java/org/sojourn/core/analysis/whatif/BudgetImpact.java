package org.sojourn.core.analysis.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.engine.Details;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;

/**
 * What a payer spends in each year under today's mix of strategies and under a new one, undiscounted. Each year's
 * people enter the model at the start of that year, and keep the strategy that they start on.
 *
 * @param categories the cost outcomes
 * @param deviations in a simulation, the budget of each of the {@link Details#deviations}
 */
public record BudgetImpact(
        Project project,
        List<Outcome> categories,
        List<Year> currentMix,
        List<Year> newMix,
        List<BudgetImpact> deviations) {
    public static final int MOST_YEARS = 100;

    /**
     * One year under one mix.
     *
     * @param starting the people who start in it, by strategy
     * @param inState the people in each state at its end, without those who are past the horizon
     * @param costs by category
     */
    public record Year(List<Double> starting, List<Double> inState, List<Double> costs) {
        public double cost() {
            return costs.stream().mapToDouble(Double::doubleValue).sum();
        }

        public double people() {
            return starting.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    public static Checked<BudgetImpact> run(Model model, Work work) {
        Project project = model.project();
        SetupReader reader = new SetupReader(project);
        Uptake uptake = new Uptake(project, reader);
        Timeline.checkShared(project, reader);
        return reader.problems()
                .around(model)
                .then(BudgetImpact::closed)
                .then(closed -> closed.runInDetail(work))
                .then(details -> of(project, details, uptake));
    }

    public int years() {
        return currentMix.size();
    }

    /** What the new mix adds in a year, counted from 0. */
    public double impact(int year) {
        return newMix.get(year).cost() - currentMix.get(year).cost();
    }

    public double impact(int year, int category) {
        return newMix.get(year).costs().get(category)
                - currentMix.get(year).costs().get(category);
    }

    /** Up to and including a year. */
    public double impactSoFar(int year) {
        return IntStream.rangeClosed(0, year).mapToDouble(this::impact).sum();
    }

    /** The Monte Carlo standard error of any sum of costs or of people in states; NaN if nothing is simulated. */
    public double errorOf(ToDoubleFunction<BudgetImpact> sum) {
        return MonteCarloError.ofSum(deviations, sum);
    }

    /** The model without its own inflow, as the budget's new cases take the place of that. */
    private static Checked<Model> closed(Model model) {
        Project project = model.project();
        if (!project.type().hasStates() || !project.hasInflow()) {
            return Checked.of(model);
        }
        if (!project.givesStart()) {
            return Checked.error(
                    BudgetSetup.PLACE,
                    "People enter this model only by inflow, so the budget cannot tell where its own start. Give that state an initial.");
        }
        return Checked.of(
                        project.withStates(project.states().stream()
                                .map(state -> state.withInflow(Formula.NONE))
                                .toList()),
                        List.of(
                                Problem.warning(
                                        BudgetSetup.PLACE,
                                        "The budget leaves out the model's inflow. Its own new cases join in place of that, and start as the initial people do.")))
                .then(Model::compile);
    }

    private static Checked<BudgetImpact> of(Project project, Details details, Uptake uptake) {
        Timeline timeline = Timeline.of(project, details);
        int years = uptake.newMix.length;
        int[] costs = IntStream.range(0, project.outcomes().size())
                .filter(i -> project.outcomes().get(i).role() == Outcome.Role.COST)
                .toArray();
        int states = project.type().hasStates() ? project.states().size() : 0;

        List<List<double[]>> spent = Arrays.stream(costs)
                .mapToObj(outcome -> onePerson(details, years, run -> run.runningTotal(outcome), timeline::addedIn))
                .toList();
        List<List<double[]>> present = IntStream.range(0, states)
                .mapToObj(state -> onePerson(details, years, run -> run.members(state), timeline::atEndOf))
                .toList();
        Problems problems = new Problems();
        if (costs.length == 0) {
            problems.error(Place.of(Place.Part.OUTCOME), "A budget needs an outcome whose role is cost. Add one.");
        }
        if (project.type().hasStates() && !timeline.covers(years)) {
            problems.warning(
                    BudgetSetup.YEARS,
                    "The model follows people for " + Numbers.brief(timeline.end()) + " years and the budget runs for "
                            + years + ", so they cost nothing after that. If they would, lengthen the horizon.");
        }
        return problems.around(new BudgetImpact(
                project,
                Arrays.stream(costs).mapToObj(project.outcomes()::get).toList(),
                stacked(uptake.currentMix, present, spent),
                stacked(uptake.newMix, present, spent),
                details.deviations().stream()
                        .flatMap(batch -> of(project, batch, uptake).value().stream())
                        .toList()));
    }

    /** A series by cycle, read for one person: by strategy, and then by whole years since starting. */
    private static List<double[]> onePerson(
            Details details,
            int years,
            Function<Breakdown, double[]> series,
            ToDoubleBiFunction<double[], Integer> reading) {
        double people = details.overall().people(0);
        return details.breakdowns().stream()
                .map(series)
                .map(byCycle -> IntStream.range(0, years)
                        .mapToDouble(year -> reading.applyAsDouble(byCycle, year) / people)
                        .toArray())
                .toList();
    }

    private static List<Year> stacked(double[][] starting, List<List<double[]>> present, List<List<double[]>> spent) {
        return IntStream.range(0, starting.length)
                .mapToObj(year -> new Year(
                        Arrays.stream(starting[year]).boxed().toList(),
                        present.stream()
                                .map(each -> overCohorts(starting, each, year))
                                .toList(),
                        spent.stream()
                                .map(each -> overCohorts(starting, each, year))
                                .toList()))
                .toList();
    }

    /** Adds up, for one year, all who have started so far, each at their own time since starting. */
    private static double overCohorts(double[][] starting, List<double[]> onePerson, int year) {
        double sum = 0;
        for (int started = 0; started <= year; started++) {
            for (int strategy = 0; strategy < onePerson.size(); strategy++) {
                sum += starting[started][strategy] * onePerson.get(strategy)[year - started];
            }
        }
        return sum;
    }
}
