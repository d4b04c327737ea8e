package org.sojourn.core.analysis.traps;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.formula.NeverEqual;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.Named;
import org.sojourn.core.resolve.ResolvedModel;

/** Finds a comparison with a text that the other side can never be. */
final class TextTests {
    private static final int DEEPEST = 20;

    /**
     * The texts that a part can come to.
     *
     * @param isSwitch whether they were typed as a parameter's value, which the user means to change
     */
    private record Texts(Set<String> all, boolean isSwitch) {
        Texts and(Texts other) {
            Set<String> both = new LinkedHashSet<>(all);
            both.addAll(other.all);
            return new Texts(both, isSwitch || other.isSwitch);
        }
    }

    private final ResolvedModel resolved;
    private final Map<String, Optional<Texts>> ofParameters = new HashMap<>();

    TextTests(ResolvedModel resolved) {
        this.resolved = resolved;
    }

    Optional<Finding> neverMatched(Resolved part) {
        return NeverEqual.in(part, this::neverMatched);
    }

    private Optional<Finding> neverMatched(Resolved subject, Resolved.Text text) {
        // The compiler warns of a strategy that does not exist.
        if (subject.is(Variable.STRATEGY)) {
            return Optional.empty();
        }
        return texts(subject, 0)
                .filter(texts -> !texts.all().contains(text.value()))
                .filter(texts -> !texts.isSwitch()
                        || texts.all().stream().anyMatch(one -> one.strip()
                                .equalsIgnoreCase(text.value().strip())))
                .map(texts -> NeverEqual.warning(subject, text, texts.all()));
    }

    /** Empty where they cannot be told. */
    private Optional<Texts> texts(Resolved part, int depth) {
        if (part instanceof Resolved.Text text) {
            return Optional.of(new Texts(Set.of(text.value()), true));
        }
        if (part.is(Variable.STRATEGY)) {
            return Optional.of(
                    new Texts(new LinkedHashSet<>(Named.names(resolved.project().strategies())), false));
        }
        if (part instanceof Resolved.Reference reference && depth < DEEPEST) {
            String name = reference.declared().name();
            if (!ofParameters.containsKey(name)) {
                ofParameters.put(name, Optional.empty());
                ofParameters.put(name, ofPopulation(name).or(() -> resolved.valueOf(part)
                        .flatMap(value -> texts(value, depth + 1))));
            }
            return ofParameters.getOrDefault(name, Optional.empty());
        }
        return part instanceof Resolved.Call call ? ofCall(call, depth) : Optional.empty();
    }

    private Optional<Texts> ofCall(Resolved.Call call, int depth) {
        Matched<Resolved> arguments = call.arguments();
        if (call.calls("look_up")) {
            return arguments.get("table").orElse(null) instanceof Resolved.Reference table
                            && arguments.get("value").orElse(null) instanceof Resolved.Text column
                    ? ofColumn(table.declared().name(), column.value())
                    : Optional.empty();
        }
        List<Resolved> branches = call.calls("by_strategy")
                ? call.children()
                : call.calls("ifelse")
                        ? Stream.of("yes", "no")
                                .flatMap(name -> arguments.get(name).stream())
                                .toList()
                        : List.of();
        // A text that a choice gives is worked out, and so is no switch.
        return branches.stream()
                .map(branch -> texts(branch, depth + 1)
                        .map(texts -> new Texts(texts.all(), texts.isSwitch() && !(branch instanceof Resolved.Text))))
                .reduce((a, b) -> a.flatMap(one -> b.map(one::and)))
                .flatMap(texts -> texts);
    }

    private Optional<Texts> ofPopulation(String parameter) {
        return Optional.ofNullable(resolved.project().population())
                .flatMap(population -> ofColumn(population.table(), parameter));
    }

    private Optional<Texts> ofColumn(String table, String name) {
        return resolved.table(table)
                .flatMap(found -> found.column(name))
                .filter(column -> !column.isNumeric())
                .map(column -> new Texts(NeverEqual.textsOf(column), false));
    }
}
