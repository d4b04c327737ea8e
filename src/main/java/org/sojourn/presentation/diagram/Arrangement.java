package org.sojourn.presentation.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.State;
import org.sojourn.core.model.project.Project;

/** Where states stand when the user has not said. */
public final class Arrangement {
    /** States snap to multiples of this. */
    public static final double GRID = 20;

    static final double COLUMN = 320;
    static final double ROW = 180;
    private static final int MOST_COLUMNS = 5;
    private static final int MOST_IN_RING = 30;

    private Arrangement() {}

    /** Whether {@link #of} has to lay the whole diagram out, which can take a moment. */
    public static boolean isNeeded(Project project) {
        return project.states().size() > 1 && project.states().stream().allMatch(state -> state.position() == null);
    }

    /** The project's own positions, with a free spot for each state that has none. */
    public static List<Position> of(Project project) {
        if (isNeeded(project)) {
            return tidy(project);
        }
        List<Position> taken = project.states().stream()
                .map(State::position)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Position> all = new ArrayList<>();
        for (State state : project.states()) {
            Position position = state.position();
            if (position == null) {
                position = freeSpot(taken, taken.isEmpty() ? new Position(120, 120) : taken.get(taken.size() - 1));
                taken.add(position);
            }
            all.add(position);
        }
        return all;
    }

    /** The spot nearest the wanted one that leaves room for arrows between it and the others. */
    public static Position freeSpot(List<Position> taken, Position wanted) {
        for (int ring = 0; ; ring++) {
            List<Position> spots = new ArrayList<>();
            for (int i = ring; i >= -ring; i--) {
                for (int j = ring; j >= -ring; j -= Math.abs(i) == ring ? 1 : 2 * ring) {
                    spots.add(snapped(wanted.x() + i * COLUMN / 4, wanted.y() + j * ROW / 3));
                }
            }
            Optional<Position> free = spots.stream()
                    .filter(spot -> {
                        Rectangle2D room = Pen.around(spot.x(), spot.y(), 2 * COLUMN - 80, 2 * ROW - 40);
                        return taken.stream().noneMatch(other -> room.contains(other.x(), other.y()));
                    })
                    .min(Comparator.comparingDouble(spot -> Math.hypot(spot.x() - wanted.x(), spot.y() - wanted.y())));
            if (free.isPresent()) {
                return free.get();
            }
        }
    }

    public static Position snapped(double x, double y) {
        return new Position((double) Math.round(x / GRID) * GRID, (double) Math.round(y / GRID) * GRID);
    }

    /**
     * Lays the states out from left to right as people move through them. A state such as death, which most others
     * lead to, stands below them; a chain too long for the screen goes round it instead, or folds.
     */
    public static List<Position> tidy(Project project) {
        List<String> names = Named.names(project.states());
        List<int[]> moves = project.transitions().stream()
                .map(move -> new int[] {names.indexOf(move.from()), names.indexOf(move.to())})
                .filter(move -> move[0] >= 0 && move[1] >= 0 && move[0] != move[1])
                .toList();
        Map<Boolean, List<Integer>> isSink = IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.partitioningBy(state -> isSink(state, moves, names.size())));
        List<Integer> sinks = isSink.getOrDefault(true, List.of());
        List<List<Integer>> columns = LayeredLayout.of(isSink.getOrDefault(false, List.of()), moves);
        List<Integer> inOrder = columns.stream().flatMap(List::stream).toList();
        Position[] positions = new Position[names.size()];
        if (columns.size() > MOST_COLUMNS && sinks.size() == 1 && inOrder.size() <= MOST_IN_RING) {
            ring(inOrder, positions);
            positions[sinks.get(0)] = new Position(0, 0);
        } else {
            rows(columns, sinks, positions);
        }
        double left = Stream.of(positions).mapToDouble(Position::x).min().orElse(0);
        double top = Stream.of(positions).mapToDouble(Position::y).min().orElse(0);
        return Stream.of(positions)
                .map(at -> snapped(at.x() - left + 120, at.y() - top + 120))
                .toList();
    }

    private static boolean isSink(int state, List<int[]> moves, int states) {
        long sources = moves.stream()
                .filter(move -> move[1] == state)
                .map(move -> move[0])
                .distinct()
                .count();
        return sources >= 2 && 2 * sources >= states - 1 && moves.stream().noneMatch(move -> move[0] == state);
    }

    /** Equal steps round an ellipse whose axes are in the proportion of a column to a row. */
    private static void ring(List<Integer> states, Position[] positions) {
        double radius = Math.max(1.3, 0.5 / Math.sin(Math.PI / states.size()));
        for (int i = 0; i < states.size(); i++) {
            double angle = Math.PI + 2 * Math.PI * (i + 0.5) / states.size();
            positions[states.get(i)] =
                    new Position(0.9 * COLUMN * radius * Math.cos(angle), ROW * radius * Math.sin(angle));
        }
    }

    private static void rows(List<List<Integer>> columns, List<Integer> sinks, Position[] positions) {
        int tallest = columns.stream().mapToInt(List::size).max().orElse(1);
        int across = columns.size() <= MOST_COLUMNS
                ? Math.max(1, columns.size())
                : Math.min(columns.size(), Math.max(MOST_COLUMNS, (int)
                        Math.ceil(Math.sqrt((double) columns.size() * tallest))));
        double bottom = 0;
        for (int i = 0; i < columns.size(); i++) {
            int band = i / across;
            int column = band % 2 == 0 ? i % across : across - 1 - i % across;
            List<Integer> states = columns.get(i);
            for (int j = 0; j < states.size(); j++) {
                double y = ROW * (band * (tallest + 0.2) + j + (tallest - states.size()) / 2.0);
                positions[states.get(j)] = new Position(column * COLUMN, y);
                bottom = Math.max(bottom, y);
            }
        }
        for (int i = 0; i < sinks.size(); i++) {
            positions[sinks.get(i)] = new Position(COLUMN * (i + (across - sinks.size()) / 2.0), bottom + 1.5 * ROW);
        }
    }

    /** The same states in the same places after an edit, such as a renaming or a deletion. Empty if it added any. */
    public static List<Position> carriedOver(List<Position> positions, Project before, Project after) {
        List<String> old = Named.names(before.states());
        List<String> names = Named.names(after.states());
        if (old.containsAll(names) && Set.copyOf(names).size() == names.size()) {
            return names.stream().map(name -> positions.get(old.indexOf(name))).toList();
        }
        return old.size() == names.size() ? positions : List.of();
    }
}
