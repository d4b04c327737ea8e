package org.sojourn.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.Tornado.Measure;
import org.sojourn.core.analysis.Tornado.Quadrant;
import org.sojourn.core.analysis.Tornado.Question;
import org.sojourn.core.analysis.Tornado.Reading;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.testing.Projects;

class TornadoTest {
    private static final Question ICER = new Question(Measure.ICER, 1, 0, 20_000);

    @Test
    void readsHeemodsRunsOnEachMeasure() {
        Dsa dsa = Dsa.run(Model.compile(Projects.workedCase("cohort-hip")).orElseThrow(), Work.ONE_THREAD)
                .orElseThrow();
        // heemod 1.1.0, with age0 at its low end
        double cost = 639.463743513 - 619.914555;
        double effect = 19.4834747652 - 19.370609435;
        Map<Measure, Double> expected = Map.of(
                Measure.COST,
                cost,
                Measure.EFFECT,
                effect,
                Measure.ICER,
                cost / effect,
                Measure.NET_BENEFIT,
                20_000 * effect - cost);
        expected.forEach((measure, value) -> {
            Question question = new Question(measure, 1, 0, 20_000);
            Tornado tornado = Tornado.of(dsa, question);
            Tornado.Bar age = tornado.bars().stream()
                    .filter(bar -> bar.swing().parameter().name().equals("age0"))
                    .findFirst()
                    .orElseThrow();
            assertThat(age.low().value(question)).isCloseTo(value, within(1e-6 * value));
            assertThat(tornado.bars().stream().map(tornado::width).toList())
                    .isSortedAccordingTo(Comparator.reverseOrder());
        });
        assertThat(Tornado.of(dsa, new Question(Measure.COST, 1, 1, 0)).base().cost())
                .isCloseTo(610.311245514, within(1e-6));
    }

    @Test
    void anIcerLeavesItsQuadrantThroughZeroOrInfinity() {
        Tornado dearer = new Tornado(ICER, new Reading(100, 1), List.of());
        assertThat(dearer.position(new Reading(300, 2))).isEqualTo(150);
        assertThat(dearer.position(new Reading(-5, 1))).isZero();
        assertThat(dearer.position(new Reading(100, -1))).isInfinite();
        assertThat(dearer.position(new Reading(100, 0))).isInfinite();

        Tornado cheaper = new Tornado(ICER, new Reading(-100, -1), List.of());
        assertThat(cheaper.position(new Reading(-300, -2))).isEqualTo(150);
        assertThat(cheaper.position(new Reading(-100, 1))).isInfinite();
        assertThat(cheaper.position(new Reading(5, -1))).isZero();
    }

    @Test
    void theSameRatioFromTheOppositeQuadrantIsAChange() {
        Tornado tornado = new Tornado(ICER, new Reading(100, 1), List.of());
        Reading opposite = new Reading(-100, -1);
        assertThat(opposite.quadrant()).isEqualTo(Quadrant.CHEAPER_WORSE);
        assertThat(tornado.changesQuadrant(opposite)).isTrue();
    }

    @Test
    void noIcerIsEverNegative() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Tornado tornado = new Tornado(ICER, new Reading(random.nextInt(5) - 2, random.nextInt(5) - 2), List.of());
            Reading end = new Reading(random.nextInt(5) - 2, random.nextInt(5) - 2);
            assertThat(tornado.position(end)).isGreaterThanOrEqualTo(0);
            assertThat(tornado.position(tornado.base())).isFinite();
        }
    }
}
