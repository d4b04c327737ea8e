package org.sojourn.presentation.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.sojourn.presentation.diagram.Captions.Link;

/** Chooses each arrow's bend, so that arrows between the same states curve apart and all go round other states. */
final class Router {
    private static final double APART = 68;
    private static final double CLEARANCE = 14;
    private static final double LOOP_ROOM = 60;
    private static final double BOW = 0.13;
    /** The sides for a loop, the best first. */
    private static final int[][] SIDES = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};

    /** The bends that would take an arrow through something. */
    private record Blocked(double low, double high) {}

    /** Two states, in either order. */
    private record Pair(int first, int second) {
        static Pair of(Link link) {
            return new Pair(Math.min(link.from(), link.to()), Math.max(link.from(), link.to()));
        }
    }

    private final List<Rectangle2D> boxes;
    private final List<Rectangle2D> obstacles;
    private final double middleX;
    private final double middleY;
    private final Set<Integer> looped = new HashSet<>();
    private final List<Rectangle2D> loopRooms = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();

    private Router(List<Rectangle2D> boxes) {
        this.boxes = boxes;
        obstacles = boxes.stream().map(box -> Pen.grown(box, CLEARANCE)).toList();
        middleX = boxes.stream().mapToDouble(Rectangle2D::getCenterX).average().orElse(0);
        middleY = boxes.stream().mapToDouble(Rectangle2D::getCenterY).average().orElse(0);
    }

    static List<Arrow> route(List<Link> links, List<Rectangle2D> boxes) {
        Router router = new Router(boxes);
        links.stream().filter(link -> link.from() == link.to()).forEach(link -> router.looped.add(link.from()));
        Map<Pair, List<Link>> groups = new LinkedHashMap<>();
        links.forEach(link ->
                groups.computeIfAbsent(Pair.of(link), pair -> new ArrayList<>()).add(link));
        groups.forEach((pair, group) -> {
            if (pair.first() != pair.second()) {
                router.join(pair, group);
            }
        });
        groups.forEach((pair, group) -> {
            if (group.get(0).isListed()) {
                router.list(pair.first(), group);
            } else if (pair.first() == pair.second()) {
                router.loop(pair.first(), group);
            }
        });
        return List.copyOf(router.arrows);
    }

    /** Bends are measured here as if every arrow of the group went from its first state to its second. */
    private void join(Pair pair, List<Link> group) {
        Chord chord = new Chord(boxes.get(pair.first()), boxes.get(pair.second()));
        List<Blocked> blocked = blocked(chord, pair);
        ToIntFunction<Link> sense = link -> link.from() == pair.first() ? 1 : -1;
        List<Link> ordered = new ArrayList<>(group);
        ordered.sort(Comparator.comparingInt(sense));
        group.stream()
                .filter(link -> link.bend() != 0)
                .forEach(link -> blocked.add(beside(sense.applyAsInt(link) * link.bend())));
        // A slanting arrow bows away from the middle of the diagram, which leaves room there, unless a state is near.
        double outward = -Math.max(-1, Math.min(1, chord.left(middleX, middleY) / 80));
        double bow = group.size() == 1 ? outward * BOW * chord.slant() * Math.min(600, chord.length()) : 0;
        double room = 3 * bow;
        if (blocked.stream().anyMatch(range -> range.low() < Math.max(0, room) && range.high() > Math.min(0, room))) {
            bow = 0;
        }
        for (int i = 0; i < ordered.size(); i++) {
            Link link = ordered.get(i);
            double bend = link.bend();
            if (bend == 0) {
                double wanted = bow + APART * (i - (ordered.size() - 1) / 2.0);
                double chosen = nearestFree(wanted, blocked, Math.max(2 * APART, 0.45 * chord.length()), outward);
                blocked.add(beside(chosen));
                bend = sense.applyAsInt(link) * chosen;
            }
            arrows.add(Arrow.between(link, boxes.get(link.from()), boxes.get(link.to()), bend));
        }
    }

    private static Blocked beside(double bend) {
        return new Blocked(bend - APART / 2, bend + APART / 2);
    }

    private List<Blocked> blocked(Chord chord, Pair pair) {
        List<Blocked> blocked = new ArrayList<>();
        for (int state = 0; state < obstacles.size(); state++) {
            Rectangle2D box = obstacles.get(state);
            // An arrow that has to go round a state also keeps clear of where its loop would like to be.
            if (looped.contains(state) && box.intersectsLine(chord.line())) {
                box = new Rectangle2D.Double(
                        box.getX(), box.getY() - LOOP_ROOM, box.getWidth(), box.getHeight() + LOOP_ROOM);
            }
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            boolean beside = false;
            // The corners, and the middles of the long sides.
            for (int point = 0; point < 6; point++) {
                double x = box.getX() + box.getWidth() * (point % 3) / 2;
                double y = point < 3 ? box.getMinY() : box.getMaxY();
                double along = chord.along(x, y);
                beside |= along > 0 && along < 1;
                double bend = chord.bendThrough(x, y, 0.01);
                low = Math.min(low, bend);
                high = Math.max(high, bend);
            }
            boolean inReach = low < chord.length() && high > -chord.length();
            if (beside && inReach && state != pair.first() && state != pair.second()) {
                blocked.add(new Blocked(low, high));
            }
        }
        return blocked;
    }

    /** The bend that is blocked least, and of those the nearest to the one wanted. */
    private static double nearestFree(double wanted, List<Blocked> blocked, double most, double outward) {
        double best = wanted;
        double least = cost(wanted, wanted, blocked);
        for (int i = 0; i < 2 * blocked.size() && least > 0; i++) {
            double bend =
                    i % 2 == 0 ? blocked.get(i / 2).low() : blocked.get(i / 2).high();
            if (Math.abs(bend) <= most) {
                double cost = cost(bend, wanted, blocked) + (bend * outward < 0 ? 10 : 0);
                if (cost < least) {
                    least = cost;
                    best = bend;
                }
            }
        }
        return best;
    }

    private static double cost(double bend, double wanted, List<Blocked> blocked) {
        double cost = Math.abs(bend - wanted);
        for (Blocked range : blocked) {
            cost += bend > range.low() && bend < range.high() ? 10_000 : 0;
        }
        return cost;
    }

    private void loop(int state, List<Link> group) {
        Rectangle2D box = boxes.get(state);
        List<Arrow> own = arrows.stream()
                .filter(arrow -> arrow.link().from() == state || arrow.link().to() == state)
                .toList();
        int[] best = SIDES[0];
        long least = Long.MAX_VALUE;
        for (int[] side : SIDES) {
            long inTheWay = inTheWay(loopRoom(box, side), own);
            if (inTheWay < least) {
                least = inTheWay;
                best = side;
            }
            if (least == 0) {
                break;
            }
        }
        loopRooms.add(loopRoom(box, best));
        for (int ring = 0; ring < group.size(); ring++) {
            arrows.add(Arrow.loop(group.get(ring), box, best[0], best[1], ring));
        }
    }

    /** Rings of loops would be a knot, so these are listed in their order, above the state or below it. */
    private void list(int state, List<Link> group) {
        Rectangle2D box = boxes.get(state);
        double width = Diagram.STATE_WIDTH / 2
                + group.stream()
                        .mapToDouble(link -> link.lettering().width(link.label()))
                        .max()
                        .orElse(0);
        double height = Arrow.LIST_ROW * (group.size() + 1);
        Rectangle2D above = new Rectangle2D.Double(box.getX(), box.getMinY() - height - 1, width, height);
        Rectangle2D below = new Rectangle2D.Double(box.getX(), box.getMaxY() + 1, width, height);
        boolean isAbove = inTheWay(above, arrows) <= inTheWay(below, arrows);
        loopRooms.add(isAbove ? above : below);
        for (int i = 0; i < group.size(); i++) {
            arrows.add(Arrow.listed(group.get(i), box, isAbove ? -1 : 1, isAbove ? group.size() - 1 - i : i));
        }
    }

    private long inTheWay(Rectangle2D room, List<Arrow> among) {
        return among.stream().filter(arrow -> arrow.crosses(room)).count()
                + loopRooms.stream().filter(room::intersects).count()
                + 5 * boxes.stream().filter(room::intersects).count();
    }

    private static Rectangle2D loopRoom(Rectangle2D box, int[] side) {
        return Pen.around(
                box.getCenterX() + side[0] * (box.getWidth() / 2 + 32),
                box.getCenterY() + side[1] * (box.getHeight() / 2 + 32),
                side[0] == 0 ? 76 : LOOP_ROOM,
                LOOP_ROOM);
    }
}
