package org.sojourn.core.analysis.information;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.core.analysis.information.Gambles.draw;
import static org.sojourn.core.analysis.information.Gambles.gaining;
import static org.sojourn.core.analysis.information.Gambles.normals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.information.Drivers.Measure;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.model.setup.InformationSetup.Group;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

class InformationTest {
    private static final Project PROJECT = gaining("x1 + 3 * x2 + 2 * x3", normals(3));
    private static final Psa PSA = draw(PROJECT, 4000);

    @Test
    void ranksParametersAndGroups() {
        Information found = run(PSA, groups(new Group("small", List.of("x1")), new Group("all", Gambles.names(3))))
                .orElseThrow();
        assertThat(found.parameters()).extracting(worth -> worth.topic().name()).containsExactly("x2", "x3", "x1");
        assertThat(found.groups()).extracting(worth -> worth.topic().name()).containsExactly("all", "small");
        assertThat(found.evpi().value()).isCloseTo(PSA.at(20_000).evpi(), within(1e-12));
        assertThat(found.groups().get(0).estimate().value())
                .isCloseTo(found.evpi().value(), within(1e-6));
        assertThat(found.groups()).allMatch(worth -> worth.flags().isEmpty());
    }

    @Test
    void theThreadsDoNotChangeIt() {
        assertThat(Information.run(PSA, InformationSetup.NONE, 20_000, new Work(3, Progress.NONE)))
                .isEqualTo(run(PSA, InformationSetup.NONE));
    }

    @Test
    void thePopulationIsAnAnnuityPaidInAdvance() {
        InformationSetup setup = new InformationSetup(Formula.of(1000), 10, Formula.NONE, List.of());
        // (1 - 1.035^-10) / 0.035 * 1.035
        double people = 8607.686509;
        Information found = run(PSA, new InformationSetup(Formula.of(1000), 10, Formula.of("3.5%"), List.of()))
                .orElseThrow();
        assertThat(found.forPopulation(2)).isCloseTo(2 * people, within(1e-4));
        assertThat(Beneficiaries.of(PROJECT.withSetting(Setting.DISCOUNT_COSTS, "0.035"), setup)
                        .orElseThrow()
                        .orElseThrow()
                        .discounted())
                .isCloseTo(people, within(1e-4));
    }

    @Test
    void flagsWhatNoTrueValueCanBe() {
        Topic part = new Topic("a", "A", List.of("a"));
        Topic group = new Topic("ab", "AB", List.of("a", "b"));
        Estimate evpi = new Estimate(100, 2);
        BiFunction<Double, Double, List<String>> flags = (ofGroup, ofPart) -> EvppiResult.judged(
                        group, Map.of(group, new Estimate(ofGroup, 2), part, new Estimate(ofPart, 2)), evpi)
                .flags();
        assertThat(flags.apply(50.0, 54.0)).isEmpty();
        assertThat(flags.apply(50.0, 60.0)).singleElement().asString().contains("below that of its part A");
        assertThat(flags.apply(101.0, 60.0)).singleElement().asString().contains("above the EVPI", "within noise");
        assertThat(flags.apply(120.0, 60.0)).singleElement().asString().contains("above the EVPI", "fits badly");
        assertThat(flags.apply(-1.0, 0.0)).singleElement().asString().contains("below 0");
    }

    @Test
    void badSetUpsSayWhatToChange() {
        assertThat(messages(draw(gaining("x", "x"), 100), InformationSetup.NONE))
                .contains("Give some parameters a distribution");
        assertThat(messages(draw(PROJECT, 10), InformationSetup.NONE)).contains("at least 50");
        assertThat(messages(
                        draw(PROJECT.withStrategies(PROJECT.strategies().subList(1, 2)), 100), InformationSetup.NONE))
                .contains("one strategy");
        assertThat(messages(PSA, groups(new Group("g", List.of("x11")))))
                .contains("error: value_of_information, groups.1", "Did you mean x1?");
        assertThat(messages(PSA, groups(new Group("g", List.of("x1")), new Group("g", List.of("x2")))))
                .contains("Rename one");
        assertThat(messages(PSA, new InformationSetup(Formula.of(-5), 0, Formula.of(3.5), List.of())))
                .contains("are -5", "0 years", "350%");
    }

    @Test
    void whatIsWorkedOutFromDrawsIsNotPassedOffAsWorthless() {
        Psa psa = draw(
                PROJECT.withParameters(Stream.concat(
                                PROJECT.parameters().stream(),
                                Stream.of(
                                        Parameter.of("ratio", Formula.of("exp(x1)")),
                                        Parameter.of("price", Formula.of(5))))
                        .toList()),
                1000);
        assertThat(messages(psa, groups(new Group("g", List.of("ratio"))))).contains("error", "worked out from x1");
        Checked<Information> fixed = run(psa, groups(new Group("g", List.of("price"))));
        assertThat(fixed.problems().toString()).contains("warning", "price is not drawn");
        assertThat(fixed.orElseThrow().groups().get(0).estimate().value()).isZero();
    }

    @Test
    void theCurvesPassThroughTheTableAndPeakAtTheIcer() {
        Psa hip = draw(Samples.named("hip-replacement").open().orElseThrow().withSetting(Setting.WTP, "3000"), 500);
        EvppiResult first = Information.run(hip, InformationSetup.NONE, 3000, Work.ONE_THREAD)
                .orElseThrow()
                .parameters()
                .get(0);
        InformationCurves curves = InformationCurves.of(hip, List.of(first.topic()), Work.ONE_THREAD);
        assertThat(curves.evppi().get(first.topic()).get(curves.amounts().indexOf(3000.0)))
                .isEqualTo(first.estimate().value());
        assertThat(curves.amounts().get(curves.evpi().indexOf(Collections.max(curves.evpi()))))
                .isEqualTo(hip.means().of(1).step().orElseThrow().icer());
    }

    @Test
    void noTwoAmountsOfACurveReadAsOne() {
        // Here 0.8 of the second ICER is within 1 of the first.
        Psa paper = Projects.psa(Samples.named("heemod-paper").open().orElseThrow(), 1000, 1)
                .orElseThrow();
        assertThat(InformationCurves.of(paper, List.of(), Work.ONE_THREAD).amounts().stream()
                        .map(Math::round))
                .contains(5769L, 7212L)
                .doesNotHaveDuplicates();
    }

    @Test
    void driversAreTheSharesOfASumsVariance() {
        Drivers drivers = Drivers.run(PSA, 1, 0, 20_000, Work.ONE_THREAD).orElseThrow();
        double[] shares = drivers.drivers().stream()
                .mapToDouble(driver -> driver.share(Measure.NET_BENEFIT))
                .toArray();
        assertThat(shares).containsExactly(new double[] {9.0 / 14, 4.0 / 14, 1.0 / 14}, within(0.025));
        assertThat(drivers.drivers()).allMatch(driver -> driver.correlation() > 0);
        assertThat(drivers.total(Measure.EFFECT)).isNaN();
    }

    private static InformationSetup groups(Group... groups) {
        return InformationSetup.NONE.withGroups(List.of(groups));
    }

    private static Checked<Information> run(Psa psa, InformationSetup setup) {
        return Information.run(psa, setup, 20_000, Work.ONE_THREAD);
    }

    private static String messages(Psa psa, InformationSetup setup) {
        return run(psa, setup).problems().toString();
    }
}
