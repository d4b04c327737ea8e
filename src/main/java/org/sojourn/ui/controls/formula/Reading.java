package org.sojourn.ui.controls.formula;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.problem.Remedy;

/**
 * What a formula comes to at the base values, in words and as lines to draw.
 *
 * @param sentence for beneath a field, such as {@code = 0.0149 in every cycle}
 * @param brief for a cell, such as {@code 0.01 → 0.4}
 * @param axis what the lines run along, such as {@code Cycle}
 */
public record Reading(List<Finding> findings, String sentence, String brief, List<Line> lines, String axis) {
    public static final Reading NONE = new Reading(List.of(), "", "", List.of(), "");

    /** A line in the colour of the strategy at that position. */
    public record Line(int strategy, List<Double> x, List<Double> y) {}

    static Reading of(List<Finding> findings) {
        return new Reading(findings, "", "", List.of(), "");
    }

    /** The first error, else the first warning. */
    public Optional<Finding> worst() {
        return findings.stream().min(Comparator.comparing(Finding::severity));
    }

    public boolean failed() {
        return findings.stream().anyMatch(Finding::isError);
    }

    public List<String> unknownNames() {
        return findings.stream()
                .flatMap(finding -> finding.remedy() instanceof Remedy.NewParameter unknown
                        ? Stream.of(unknown.name())
                        : Stream.empty())
                .distinct()
                .toList();
    }
}
