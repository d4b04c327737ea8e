package org.sojourn.core.analysis.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.core.analysis.checks.Verdict.Status.FAILED;
import static org.sojourn.core.analysis.checks.Verdict.Status.NOT_APPLICABLE;
import static org.sojourn.core.analysis.checks.Verdict.Status.PASSED;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.Details;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.testing.Projects;

/** A sound model passes every check, and each check fails on a model made to break it or, where none can, on results. */
class AuditTest {
    private static final Project SOUND = Projects.cohort(
            """
            'settings': {'horizon': 30, 'cycle_length': '1/4', 'discount_costs': 'r', 'discount_effects': 'r'},
            'strategies': [{'name': 'usual'}, {'name': 'new', 'start_values': {'cost': 'price'}}],
            'parameters': [
              {'name': 'r', 'value': 0.03}, {'name': 'price', 'value': 5000},
              {'name': 'hr', 'value': 0.7, 'distribution': 'gamma(sd = 0.05)'},
              {'name': 'care', 'value': 1000, 'distribution': 'gamma(sd = 100)'}],
            'states': [{'name': 'alive', 'values': {'cost': 'care', 'qaly': 1}}, {'name': 'dead'}],
            'transitions': [{'from': 'alive', 'to': 'dead', 'rate': 'by_strategy(new = (0.1 + 0.2) * hr, default = 0.3)'}],
            'scenarios': [{'name': 'alike', 'parameters': {'hr': 1, 'price': 0}}]
            """);

    @Test
    void aSoundModelPassesAll() {
        assertThat(audit(SOUND).summary()).isEqualTo("12 passed, 0 failed, 0 not applicable");
    }

    @Test
    void peopleWhoGoMissing() {
        Verdict verdict = Headcount.conserved(
                List.of(new Headcount.Count("usual", List.of(10.0, 10.0, 12.0), List.of(10.0, 10.0, 11.9))));
        assertFails(verdict, "12 have entered by cycle 2", "11.9 are accounted for");
    }

    @Test
    void thoseWhoJoinOrStopInATreeAreAccountedFor() {
        Audit joining = audit(
                SOUND.changeState(0, state -> state.withInitial(Formula.of(100)).withInflow(Formula.of("years"))));
        assertThat(joining.of(Check.PEOPLE_CONSERVED).status()).isEqualTo(PASSED);
        assertSkipped(joining.of(Check.ALIVE_AT_HORIZON), "keep joining");
        assertSkipped(joining.of(Check.CYCLE_LENGTH), "inflow to alive");
        assertThat(audit(Projects.workedCase("tree-screening-markov"))
                        .of(Check.PEOPLE_CONSERVED)
                        .status())
                .isEqualTo(PASSED);
    }

    @Test
    void theDeadWhoRise() {
        Project rising = SOUND.withTransitions(Edits.added(
                SOUND.transitions(), Transition.of("dead", "alive", Transition.Kind.RATE, Formula.of(0.001))));
        assertFails(audit(rising).of(Check.ABSORBING_STATES), "leave dead in cycle 1");
        assertFails(
                Headcount.leak("usual", "cured", new double[] {0, 5, 4}, new double[3])
                        .orElseThrow(),
                "1 leave cured in cycle 2");
    }

    @Test
    void aShortHorizon() {
        Verdict verdict = audit(SOUND.withSetting(Setting.HORIZON, "5")).of(Check.ALIVE_AT_HORIZON);
        assertFails(verdict, "After 5 years, 34.99%", "under new");
        assertThat(verdict.figures().get("alive")).isCloseTo(Math.exp(-0.21 * 5), within(1e-9));
        Project lenient = SOUND.withSetting(Setting.HORIZON, "5")
                .changeSetups(
                        setups -> setups.withChecks(ChecksSetup.NONE.with(ChecksSetup.Limit.ALIVE_AT_HORIZON, 0.4)));
        assertThat(audit(lenient).of(Check.ALIVE_AT_HORIZON).status()).isEqualTo(PASSED);
    }

    @Test
    void aCostThatIsDiscountedByHandAsWell() {
        Project twice = SOUND.changeState(
                0, state -> state.withValues(Edits.put(state.values(), "cost", Formula.of("care / (1 + r)^years"))));
        assertFails(audit(twice).of(Check.NO_DISCOUNTING), "cost under usual", "uses r");
    }

    @Test
    void totalsThatAreNotThoseOfTheirParts() {
        BaseCase base = Projects.run(SOUND);
        Details own = base.details();
        Details dearer = Projects.run(SOUND.changeParameter(3, care -> care.withValue(Formula.of(1001))))
                .details();
        Details wrongItems = new Details(
                own.overall(),
                own.groups(),
                own.byGroup(),
                own.byRow(),
                dearer.breakdowns(),
                own.parameters(),
                own.cycles(),
                own.cycleLength(),
                own.horizon());
        assertFails(
                Sums.ofParts(new BaseCase(SOUND, base.incremental(), wrongItems)),
                "The cost of usual",
                "its items add up to");
        Details wrongGroups = new Details(
                own.overall(),
                List.of("all"),
                dearer.byGroup(),
                own.byRow(),
                own.breakdowns(),
                own.parameters(),
                own.cycles(),
                own.cycleLength(),
                own.horizon());
        assertFails(Sums.ofParts(new BaseCase(SOUND, base.incremental(), wrongGroups)), "its groups add up to");
    }

    @Test
    void aDifferenceTypedIntoAFormula() {
        Project alike = SOUND.changeSetups(setups -> setups.withChecks(ChecksSetup.NONE.withEqualScenario("alike")));
        assertThat(audit(alike).of(Check.EQUAL_INPUTS).status()).isEqualTo(PASSED);
        Project typed =
                alike.changeStrategy(1, strategy -> strategy.withStartValues(Map.of("cost", Formula.of("price + 40"))));
        assertFails(audit(typed).of(Check.EQUAL_INPUTS), "new still differs from usual, by 40");
    }

    @Test
    void cyclesThatAreTooLong() {
        Audit audit = audit(SOUND.withSetting(Setting.CYCLE_LENGTH, "10")
                .withSetting(Setting.COUNTING, "end")
                .withSetting(Setting.HORIZON, "10"));
        assertFails(audit.of(Check.CYCLE_LENGTH), "the ICER of new goes from", "Use shorter cycles");
        assertFails(audit.of(Check.COUNTING_METHOD), "With the half-cycle correction", "with Simpson's rule");
    }

    @Test
    void aModelThatIsTiedToItsCycleIsNotHalved() {
        Function<String, Verdict> withProbability = formula -> audit(SOUND.changeTransition(
                        0, move -> move.withKind(Transition.Kind.PROBABILITY).withFormula(Formula.of(formula))))
                .of(Check.CYCLE_LENGTH);
        assertSkipped(withProbability.apply("by_strategy(new = 0.05, usual = 0.1)"), "alive → dead is for one cycle");
        assertSkipped(
                withProbability.apply("rate_to_prob(ifelse(model_time < 5, 0.1, 0.3), to = cycle_length)"),
                "counts cycles");
        assertThat(withProbability
                        .apply("compute_surv(exponential(by_strategy(new = 0.2, usual = 0.3)), model_time)")
                        .status())
                .isEqualTo(PASSED);
        assertSkipped(audit(SOUND.withSetting(Setting.VALUES_PER, "cycle")).of(Check.CYCLE_LENGTH), "per cycle");
    }

    @Test
    void aDistributionThatIsNotCentredOnItsValue() {
        Project stale =
                SOUND.changeParameter(3, care -> care.withDistribution(Formula.of("gamma(mean = 1100, sd = 100)")));
        assertFails(audit(stale).of(Check.SAMPLED_MEANS), "care is 1000 but its draws average 1");
    }

    @Test
    void aParameterThatNothingUses() {
        Project idle = SOUND.changeState(
                0, state -> state.withValues(Edits.put(state.values(), "cost", Formula.of("1000 + 0 * care"))));
        assertFails(audit(idle).of(Check.PARAMETERS_MATTER), "care is drawn but changes no cost or effect (1 of 2)");
    }

    @Test
    void theIdleOneIsFoundAmongThoseDrawnTogether() {
        Project project = Projects.cohort(
                """
        'settings': {'horizon': 1},
        'parameters': [
          {'name': 'alone', 'value': 1, 'distribution': 'gamma(sd = 1)'},
          {'name': 'a', 'value': 1}, {'name': 'b', 'value': 2}, {'name': 'c', 'value': 3}],
        'states': [{'name': 'alive', 'values': {'cost': 'alone + a + 0 * b + c'}}]
        """);
        Joint together = new Joint.Multinormal(
                List.of("a", "b", "c"),
                List.of(List.of(1.0, 0.5, 0.0), List.of(0.5, 1.0, 0.0), List.of(0.0, 0.0, 1.0)));
        assertFails(
                audit(project.withPsa(project.psa().withJoint(List.of(together))))
                        .of(Check.PARAMETERS_MATTER),
                "b is drawn but changes no cost or effect (1 of 4)");
    }

    @Test
    void thingsAreCalledByTheirLabels() {
        Project labelled = SOUND.changeParameter(
                        3, care -> care.withAbout(care.about().withLabel("Cost of care")))
                .changeState(0, state -> state.withAbout(state.about().withLabel("Living"))
                        .withValues(Edits.put(state.values(), "cost", Formula.of("model_time + 0 * care"))));
        Audit audit = audit(labelled);
        assertFails(audit.of(Check.PARAMETERS_MATTER), "“Cost of care” is drawn");
        assertSkipped(audit.of(Check.CYCLE_LENGTH), "State “Living”, cost: the formula counts cycles");
        Project perCycle = labelled.withTransitions(
                List.of(Transition.of("alive", "dead", Transition.Kind.PROBABILITY, Formula.of(0.1))));
        assertSkipped(audit(perCycle).of(Check.CYCLE_LENGTH), "Living → dead");
    }

    @Test
    void tooFewDraws() {
        Audit audit = audit(SOUND.withPsa(SOUND.psa().withDraws(20)));
        assertFails(audit.of(Check.PSA_CONVERGED), "After 20 draws", "Try ");
        assertSkipped(audit.of(Check.SAMPLED_MEANS), "too few");
        double icer = Projects.psa(SOUND, 1000, 1)
                .orElseThrow()
                .means()
                .of(1)
                .step()
                .orElseThrow()
                .icer();
        assertFails(
                audit(SOUND.withSetting(Setting.WTP, Numbers.exact(icer + 1))).of(Check.PSA_CONVERGED),
                "could reverse the lead");
    }

    @Test
    void aPsaThatCannotRunPassesNothing() {
        Audit audit = audit(SOUND.changeParameter(2, hr -> hr.withDistribution(Formula.of("normal(0.7, 2)"))));
        assertFails(audit.of(Check.PSA_CONVERGED), "does not run", "draw");
        assertSkipped(audit.of(Check.SAMPLED_MEANS), "does not run");
        assertSkipped(audit.of(Check.PARAMETERS_MATTER), "does not run");
    }

    @Test
    void aTreeIsNotPassedOnWhatItDoesNotHave() {
        Audit audit = audit(Projects.workedCase("tree-screening"));
        assertThat(Stream.of(
                        Check.ABSORBING_STATES,
                        Check.ALIVE_AT_HORIZON,
                        Check.NO_DISCOUNTING,
                        Check.CYCLE_LENGTH,
                        Check.COUNTING_METHOD))
                .allMatch(check -> audit.of(check).status() == NOT_APPLICABLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cohort-hip-population",
                "survival-partitioned",
                "individual-illness-death",
                "individual-micro-tunnels",
                "tree-screening"
            })
    void theEnginesOwnSumsHoldForEveryTypeOfModel(String name) {
        Project project = Projects.workedCase(name).withSetting(Setting.PATIENTS, "200");
        Audit audit = audit(project.withPsa(project.psa().withDraws(5)));
        assertThat(Stream.of(Check.PEOPLE_CONSERVED, Check.PARTS_ADD_UP, Check.EQUAL_INPUTS))
                .allMatch(check -> audit.of(check).status() == PASSED);
    }

    @Test
    void aBadSetUpSaysWhatToChange() {
        Project bad = SOUND.changeSetups(setups -> setups.withChecks(
                ChecksSetup.NONE.with(ChecksSetup.Limit.ICER_SHIFT, 5).withEqualScenario("alik")));
        assertThat(run(bad).problems().toString())
                .contains("checks, icer_shift: The limit is 500%", "Did you mean alike?");
    }

    private static Checked<Audit> run(Project project) {
        return Model.compile(project).then(model -> Audit.run(model, Numbers::brief, Work.ONE_THREAD));
    }

    private static Audit audit(Project project) {
        return run(project).orElseThrow();
    }

    private static void assertFails(Verdict verdict, String... words) {
        assertThat(verdict.detail()).contains(words);
        assertThat(verdict.status()).isEqualTo(FAILED);
    }

    private static void assertSkipped(Verdict verdict, String words) {
        assertThat(verdict.detail()).contains(words);
        assertThat(verdict.status()).isEqualTo(NOT_APPLICABLE);
    }

    @Test
    void soundDrawsWhoseResultsPartFromTheBaseCase() {
        // The mean of exp(z) for a standard normal z is exp(1/2) = 1.65, against exp(0) = 1.
        Audit audit = audit(
                Projects.cohort(
                        "'settings': {'horizon': 1}, 'states': [{'name': 's', 'values': {'qaly': 'exp(z)'}}], 'parameters': [{'name': 'z', 'value': 0, 'distribution': 'normal(sd = 1)'}]"));
        assertThat(audit.of(Check.SAMPLED_MEANS).status()).isEqualTo(PASSED);
        assertFails(audit.of(Check.PSA_MEANS), "the effect of only averages 1.", "against 1.");
    }
}
