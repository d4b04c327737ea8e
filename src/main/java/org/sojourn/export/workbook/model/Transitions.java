package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.cell.Index;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/** One run's transitions as cells: each one's probability or rate, and the probability of staying in each step. */
final class Transitions {
    /**
     * A transition's cells in one run.
     *
     * @param size its probability or rate
     * @param values by outcome
     */
    record Move(int from, int to, int step, String title, Fx size, List<Fx> values) {
        boolean isStay() {
            return from == to;
        }

        boolean hasValues() {
            return values.stream().anyMatch(value -> !value.equals(ZERO));
        }

        Move withSize(Fx size) {
            return new Move(from, to, step, title, size, values);
        }
    }

    /** A state's ways out in one step. */
    private record Row(int step, int state) {}

    private final RunModel model;
    private final Project project;
    private final List<Move> moves = new ArrayList<>();
    private final Map<Row, Fx> staying = new HashMap<>();

    Transitions(RunModel model) {
        this.model = model;
        project = model.project();
        Map<Row, List<Integer>> rows =
                new TreeMap<>(Comparator.comparingInt(Row::step).thenComparingInt(Row::state));
        for (int i = 0; i < project.transitions().size(); i++) {
            Transition transition = project.transitions().get(i);
            rows.computeIfAbsent(new Row(transition.step(), state(transition.from())), row -> new ArrayList<>())
                    .add(i);
        }
        rows.forEach(this::read);
    }

    /** By step, then by state. */
    List<Move> moves() {
        return moves;
    }

    Fx staying(int step, int state) {
        return staying.getOrDefault(new Row(step, state), ONE);
    }

    boolean areRates() {
        return project.transitions().stream().anyMatch(transition -> transition.kind() == Transition.Kind.RATE);
    }

    private void read(Row row, List<Integer> indices) {
        Transition.Kind kind = project.transitions().get(indices.get(0)).kind();
        String word =
                switch (kind) {
                    case RATE -> "Rate ";
                    case LOG_ODDS -> "Log-odds ";
                    default -> "Probability ";
                };
        UnaryOperator<Fx> view = model.viewFrom(row.state());
        List<Move> own = new ArrayList<>();
        List<Optional<Fx>> given = new ArrayList<>();
        for (int index : indices) {
            Transition transition = project.transitions().get(index);
            Place place = Place.of(index, transition);
            int to = state(transition.to());
            // A second arrow between the same states must not share the first one's cells.
            long twins = own.stream().filter(move -> move.to() == to).count();
            String title =
                    title(row.state()) + " → " + title(to) + ofStep(row) + (twins == 0 ? "" : " (" + (twins + 1) + ")");
            given.add(model.cells().share(word + title, transition.formula(), place.at(kind.key()), view));
            List<Fx> values = model.values("of " + title, transition.values(), place, "values", view);
            own.add(new Move(row.state(), to, row.step(), title, ZERO, values));
        }
        List<Fx> sizes =
                switch (kind) {
                    case RATE ->
                        Fx.each(
                                own.size(),
                                i -> model.notNegative(
                                        word + own.get(i).title(), given.get(i).orElseThrow()));
                    case LOG_ODDS -> fromLogOdds(row, own, given);
                    default -> probabilities(row, own, given);
                };
        IntStream.range(0, own.size()).forEach(i -> moves.add(own.get(i).withSize(sizes.get(i))));
    }

    private List<Fx> probabilities(Row row, List<Move> own, List<Optional<Fx>> given) {
        int complement = given.indexOf(Optional.empty());
        boolean restStays = own.stream().noneMatch(Move::isStay);
        Index last =
                Index.CYCLE.atMost(model.run().workings().stays(project.states().get(row.state())));
        Shares shares = Shares.of(
                model,
                "Probabilities out of " + title(row.state()) + ofStep(row),
                given,
                complement >= 0
                        ? "Probability " + own.get(complement).title()
                        : restStays ? stayingTitle(row) : "Left over in " + title(row.state()) + ofStep(row),
                restStays,
                share -> share.variesWith(Fx.STAY) ? StrategyCells.acrossStays(share, last) : share);
        Fx stay = IntStream.range(0, own.size())
                .filter(i -> own.get(i).isStay())
                .mapToObj(shares.each()::get)
                .reduce(shares.rest(), Fx::plus);
        staying.put(row, model.run().keep(Section.INPUTS, stayingTitle(row), stay));
        return shares.each();
    }

    private List<Fx> fromLogOdds(Row row, List<Move> own, List<Optional<Fx>> given) {
        StrategyCells run = model.run();
        List<Fx> odds =
                given.stream().map(logOdds -> logOdds.orElseThrow().in("EXP")).toList();
        Fx stay = run.keep(Section.INPUTS, stayingTitle(row), ONE.over(ONE.plus(run.sum("Odds", odds))));
        staying.put(row, stay);
        IntFunction<String> title = i -> "Probability " + own.get(i).title();
        return Fx.each(
                own.size(),
                i -> run.keep(Section.INPUTS, title.apply(i), odds.get(i).times(stay)));
    }

    private String stayingTitle(Row row) {
        return "Probability of staying in " + title(row.state()) + ofStep(row);
    }

    private static String ofStep(Row row) {
        return row.step() == 1 ? "" : ", step " + row.step();
    }

    private String title(int state) {
        return project.states().get(state).title();
    }

    private int state(String name) {
        return Named.indexOf(project.states(), name);
    }
}
