package org.sojourn.core.fitting.digitised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.fitting.digitised.Guyot.Patient;
import org.sojourn.core.fitting.digitised.PublishedCurve.AtRisk;
import org.sojourn.core.fitting.digitised.PublishedCurve.Point;
import org.sojourn.core.model.problem.Problem;

/** The truth is a simulated trial, published as a paper would and then rebuilt. */
class GuyotTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void rebuildsATrialFromItsPlot(int seed) {
        Random random = new Random(seed);
        List<Patient> truth = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            double event = 18 * Math.pow(-Math.log(random.nextDouble()), 0.8);
            double censored = 4 + 36 * random.nextDouble();
            truth.add(new Patient(Math.min(event, censored), event < censored));
        }
        List<Point> points = IntStream.rangeClosed(0, 144)
                .mapToObj(i -> new Point(i / 4.0, Math.round(1000 * survival(truth, i / 4.0)) / 10.0))
                .toList();
        List<AtRisk> atRisk = IntStream.rangeClosed(0, 5)
                .mapToObj(i -> new AtRisk(6 * i, atRisk(truth, 6 * i)))
                .toList();

        List<Patient> rebuilt = Guyot.rebuild(new PublishedCurve(points, atRisk, OptionalInt.empty()))
                .orElseThrow();

        assertThat(rebuilt).hasSize(250).isSortedAccordingTo(Comparator.comparingDouble(Patient::time));
        assertThat(events(rebuilt)).isCloseTo(events(truth), withinPercentage(5));
        for (AtRisk published : atRisk) {
            assertThat(atRisk(rebuilt, published.time())).isCloseTo(published.patients(), within(2.0));
            assertThat(survival(rebuilt, published.time())).isCloseTo(survival(truth, published.time()), within(0.01));
        }
        OptionalInt total = OptionalInt.of((int) events(truth));
        assertThat(events(Guyot.rebuild(new PublishedCurve(points, atRisk.subList(0, 1), total))
                        .orElseThrow()))
                .isCloseTo(events(truth), within(1.0));
    }

    @Test
    void namesEveryRowWhereSurvivalRises() {
        List<Point> points =
                List.of(new Point(0, 1), new Point(1, 0.8), new Point(2, 0.82), new Point(3, 0.5), new Point(4, 0.6));
        assertThat(Guyot.rebuild(new PublishedCurve(points, List.of(new AtRisk(0, 50)), OptionalInt.empty()))
                        .problems())
                .extracting(Problem::message)
                .containsExactly(
                        "Row 3 of the curve: survival rises from 0.8 to 0.82.",
                        "Row 5 of the curve: survival rises from 0.5 to 0.6.");
    }

    @Test
    void saysWhereTheNumbersAtRiskCannotBeMet() {
        List<Point> points = List.of(new Point(0, 1), new Point(1, 0.5), new Point(3, 0.5));
        assertThat(Guyot.rebuild(new PublishedCurve(
                                points, List.of(new AtRisk(0, 50), new AtRisk(2, 40)), OptionalInt.empty()))
                        .problems())
                .singleElement()
                .asString()
                .contains("warning", "25 at risk, not the published 40");
    }

    private static double atRisk(List<Patient> patients, double time) {
        return (double)
                patients.stream().filter(patient -> patient.time() >= time).count();
    }

    private static double events(List<Patient> patients) {
        return (double) patients.stream().filter(Patient::event).count();
    }

    private static double survival(List<Patient> patients, double time) {
        Map<Double, Long> events = patients.stream()
                .filter(patient -> patient.event() && patient.time() <= time)
                .collect(Collectors.groupingBy(Patient::time, Collectors.counting()));
        return events.entrySet().stream()
                .mapToDouble(entry -> 1 - entry.getValue() / atRisk(patients, entry.getKey()))
                .reduce(1, (a, b) -> a * b);
    }
}
