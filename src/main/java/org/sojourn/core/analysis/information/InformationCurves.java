package org.sojourn.core.analysis.information;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.psa.AcceptabilityCurves;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Setting;

/**
 * The value of information for one person over willingness to pay.
 *
 * @param amounts ascending; among them are the ICERs, where the curves peak
 * @param evppi by topic, a value for each amount
 */
public record InformationCurves(List<Double> amounts, List<Double> evpi, Map<Topic, List<Double>> evppi) {
    private static final int STEPS = 30;

    /** Amounts closer than this share would read as one in the table, and draw the estimates' noise as a step. */
    private static final double NEAR = 0.01;

    /** From 0 to twice the project's willingness to pay, or further where the decision changes just beyond. */
    public static InformationCurves of(Psa psa, List<Topic> topics, Work work) {
        List<Double> amounts = amounts(psa);
        List<List<EvppiResult>> worths = Information.worths(psa, topics, amounts, work);
        Map<Topic, List<Double>> evppi = new LinkedHashMap<>();
        for (int i = 0; i < topics.size(); i++) {
            int topic = i;
            evppi.put(
                    topics.get(i),
                    worths.stream().map(at -> at.get(topic).estimate().value()).toList());
        }
        return new InformationCurves(
                amounts,
                amounts.stream().map(amount -> psa.at(amount).evpi()).toList(),
                Collections.unmodifiableMap(evppi));
    }

    private static List<Double> amounts(Psa psa) {
        double wtp = psa.project().settings().wtp();
        List<Double> icers = AcceptabilityCurves.switches(psa)
                .boxed()
                .filter(icer -> wtp <= 0 || icer < 10 * wtp)
                .toList();
        double top = Math.max(
                2 * wtp,
                1.5 * icers.stream().mapToDouble(Double::doubleValue).max().orElse(0));
        double end = top > 0 ? top : Double.parseDouble(Setting.WTP.fallback());
        SortedSet<Double> amounts = new TreeSet<>(List.of(Math.max(0, wtp)));
        IntStream.rangeClosed(0, STEPS).forEach(step -> amounts.add(end * step / STEPS));
        amounts.addAll(icers);
        for (double icer : icers) {
            for (double share : new double[] {0.6, 0.8, 0.9, 0.96, 1.04, 1.1, 1.25, 1.5}) {
                double amount = Math.max(0, share * icer);
                if (amounts.subSet((1 - NEAR) * amount, (1 + NEAR) * amount).isEmpty()) {
                    amounts.add(amount);
                }
            }
        }
        return List.copyOf(amounts);
    }
}
