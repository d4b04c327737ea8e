package org.sojourn.core.analysis.traps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.core.sampling.Distributions;

/** Finds Dirichlet counts and tables of samples whose means are far from their parameters' values. */
public final class JointCentres {
    private static final int MOST_NAMED = 3;

    private record Centre(String parameter, double mean, double sd, double median) {}

    private JointCentres() {}

    static void warn(BaseValues base, Problems problems) {
        List<Joint> joints = base.project().psa().joint();
        for (int i = 0; i < joints.size(); i++) {
            Place place = Place.numbered(Place.Part.JOINT, i);
            List<String> far = new ArrayList<>();
            for (Centre centre : centres(base, joints.get(i))) {
                double value = base.valueOf(centre.parameter(), place).value().orElse(Double.NaN);
                if (ParameterTraps.isFar(centre.mean(), centre.sd(), value)
                        && Math.abs(centre.median() - value) > 0.1 * centre.sd()) {
                    far.add(centre.parameter() + " is " + Numbers.brief(value) + ", but its draws average "
                            + Numbers.brief(centre.mean()));
                }
            }
            if (!far.isEmpty()) {
                problems.trap(
                        Trap.JOINT_DRAW_OFF_VALUES,
                        place,
                        "These draws do not centre on the values: "
                                + Titles.listed(far, "; ", MOST_NAMED)
                                + ". The probabilistic results will differ from the base case. Change one or the other.");
            }
        }
    }

    /** With each parameter of a joint draw set to the mean of its draws. */
    public static Project centred(Project project, Place joint) {
        Project changed = project;
        BaseValues base = BaseValues.of(project);
        for (Centre centre : centres(base, project.psa().joint().get(joint.index()))) {
            // Enough digits that shares still add up to 1.
            double mean = Numbers.rounded(centre.mean(), 12);
            changed = TableInputs.withValue(changed, centre.parameter(), mean, UnaryOperator.identity());
        }
        return changed;
    }

    private static List<Centre> centres(BaseValues base, Joint joint) {
        Stream<Centre> all = Stream.empty();
        if (joint instanceof Joint.Dirichlet shares) {
            all = ofCounts(base, shares);
        } else if (joint instanceof Joint.Samples samples) {
            all = base.resolved().table(samples.table()).stream()
                    .flatMap(table -> table.columns().stream())
                    .filter(column -> column.size() > 0
                            && IntStream.range(0, column.size()).allMatch(column::isNumber)
                            && base.resolved().parameter(column.name()).isPresent())
                    .map(JointCentres::ofSamples);
        }
        return all.filter(centre -> Double.isFinite(centre.mean())
                        && base.resolved().parameter(centre.parameter()).isPresent())
                .toList();
    }

    private static Stream<Centre> ofCounts(BaseValues base, Joint.Dirichlet joint) {
        double[] counts = joint.counts().stream()
                .mapToDouble(count -> count.isBlank() ? Double.NaN : base.numberOr(count, Double.NaN))
                .toArray();
        if (counts.length != joint.parameters().size() || Arrays.stream(counts).anyMatch(count -> count < 0)) {
            return Stream.empty();
        }
        double total = Arrays.stream(counts).sum();
        return IntStream.range(0, counts.length).mapToObj(i -> {
            double share = counts[i] / total;
            return new Centre(joint.parameters().get(i), share, Math.sqrt(share * (1 - share) / (total + 1)), share);
        });
    }

    private static Centre ofSamples(Column column) {
        double[] draws = column.numbers();
        Distribution drawn = Distributions.empirical(draws);
        return new Centre(column.name(), drawn.mean(), drawn.sd(), StatUtils.percentile(draws, 50));
    }
}
