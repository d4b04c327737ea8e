package org.sojourn.io.heemod;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/** What moves people: a matrix, or for a partitioned survival model the curves that the file use_fits chooses. */
final class TransitionFile {
    private TransitionFile() {}

    static void readMatrix(Tabular file, PendingImport pending) {
        Project project = pending.project();
        List<Transition> transitions = new ArrayList<>();
        for (StrategyRows rows : StrategyRows.of(file, pending, "from", "to")) {
            Formula probability = StrategyRows.merged(project.strategies(), strategy -> {
                Tabular.Row row = rows.of(strategy);
                return row.get("prob").isEmpty()
                        ? "NA"
                        : pending.translator().formula(row, "prob").text();
            });
            Tabular.Row first = rows.first();
            Transition transition = Transition.of(
                            first.get("from"), first.get("to"), Transition.Kind.PROBABILITY, probability)
                    .withAbout(About.NONE.withNotes(first.comment()));
            if (Named.names(project.states()).containsAll(List.of(transition.from(), transition.to()))) {
                transitions.add(transition);
                pending.cameFrom(Place.Part.TRANSITION, transition.arrow(), first.place());
            } else {
                pending.note(
                        first.place(),
                        "The state file lacks a state of " + transition.arrow() + ". The transition is left out.");
            }
        }
        pending.change(before -> before.withTransitions(transitions));
    }

    /** heemod knows the states by their names: progression-free, progressive, death and perhaps terminal. */
    static void readCurves(Optional<Tabular> chosen, Place specification, PendingImport pending) {
        List<State> states = pending.project().states().stream()
                .sorted(Comparator.comparingInt(TransitionFile::severity))
                .toList();
        pending.change(
                project -> project.withType(ModelType.PARTITIONED_SURVIVAL).withStates(states));
        if (chosen.isEmpty()
                || !states.stream().map(TransitionFile::severity).toList().equals(List.of(0, 1, 2))) {
            pending.note(
                    specification,
                    "Curves arrive only from a file use_fits, for the three states progression-free, progressive and death. "
                            + "Give each state its curve under States and curves.");
            return;
        }
        Tabular file = chosen.get();
        for (String column : file.columns()) {
            if (!Set.of(".strategy", ".type", "dist", "until").contains(column)) {
                pending.note(file.place(), "The column " + column + " is left out.");
            }
        }
        for (int i = 0; i < 2; i++) {
            int index = i;
            Formula curve = StrategyRows.merged(
                    pending.project().strategies(),
                    strategy -> curve(file, strategy, index == 0 ? "pfs" : "os", pending));
            pending.change(project -> project.changeState(index, state -> state.withCurve(curve)));
        }
    }

    private static int severity(State state) {
        String name = state.name().toLowerCase(Locale.ROOT);
        return name.contains("free") ? 0 : name.contains("death") || name.contains("dead") ? 2 : 1;
    }

    /** Several rows are joined, each holding until its time. */
    private static String curve(Tabular file, String strategy, String type, PendingImport pending) {
        List<Tabular.Row> rows = file.rows().stream()
                .filter(row -> row.get(".strategy").equals(strategy)
                        && row.get(".type").equalsIgnoreCase(type))
                .sorted(Comparator.comparingDouble(row -> Tabular.number(row.get("until"))))
                .toList();
        if (rows.isEmpty()) {
            pending.note(file.place(), "There is no " + type + " curve for " + strategy + ".");
            return "NA";
        }
        String curves = rows.stream()
                .map(row -> pending.translator()
                        .formula(row.get("dist"), row.at("dist"), Map.of())
                        .text())
                .collect(Collectors.joining(", "));
        String times = rows.stream()
                .limit(rows.size() - 1L)
                .map(row -> row.get("until"))
                .collect(Collectors.joining(", "));
        return rows.size() == 1 ? curves : "join(" + curves + ", at = c(" + times + "))";
    }
}
