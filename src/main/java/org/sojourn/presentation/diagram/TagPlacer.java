package org.sojourn.presentation.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds each label a spot on its arrow that covers no state and no other label. One that has no such spot is left out. */
final class TagPlacer {
    private static final double[] ALONG = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82};
    static final double WIDEST = 230;

    private static final double[] WRAPPED = {WIDEST, 170, 130, 100};
    private static final double[] SHORTER = {100, 60};
    /** With more arrows than this, nearly every spot lies on one, so labels stop trying to keep off them. */
    private static final int FEW_ARROWS = 80;

    private static final double CELL = 128;

    private final List<Arrow> avoided;
    private final Map<Long, List<Rectangle2D>> taken = new HashMap<>();

    private TagPlacer(List<Arrow> arrows) {
        avoided = arrows.size() <= FEW_ARROWS ? arrows : List.of();
    }

    static List<Tag> place(List<Arrow> arrows, List<Rectangle2D> boxes) {
        TagPlacer placer = new TagPlacer(arrows);
        boxes.forEach(box -> placer.take(Pen.grown(box, 3)));
        placer.avoided.forEach(arrow -> placer.take(arrow.head().getBounds2D()));
        List<Tag> tags = new ArrayList<>();
        // Listed events and short arrows have the fewest spots, so they choose first; "the rest stay" matters least.
        arrows.stream()
                .filter(arrow -> !arrow.link().label().isEmpty())
                .sorted(Comparator.comparing((Arrow arrow) -> !arrow.link().isListed())
                        .thenComparing(arrow -> arrow.link().isImplied())
                        .thenComparingDouble(arrow ->
                                arrow.curve().getP1().distanceSq(arrow.curve().getP2())))
                .forEach(arrow -> placer.place(arrow).ifPresent(tags::add));
        return List.copyOf(tags);
    }

    private Optional<Tag> place(Arrow arrow) {
        Captions.Link link = arrow.link();
        Stream<Tag> wrapped = link.isListed()
                ? Stream.of(Tag.of(arrow, List.of(link.lettering().fit(link.label(), 3 * WIDEST))))
                : DoubleStream.of(WRAPPED).mapToObj(room -> Tag.of(arrow, room));
        Stream<Tag> cut = DoubleStream.of(SHORTER)
                .mapToObj(room -> Tag.of(arrow, List.of(link.lettering().fit(link.label(), room))));
        Optional<Tag> found = Stream.concat(wrapped, cut)
                .limit(link.isImplied() ? 1 : Long.MAX_VALUE)
                .distinct()
                .map(this::best)
                .flatMap(Optional::stream)
                .findFirst();
        found.ifPresent(tag -> take(Pen.grown(tag.box(), 2)));
        return found;
    }

    private Optional<Tag> best(Tag wanted) {
        Arrow arrow = wanted.arrow();
        Tag best = null;
        long least = Long.MAX_VALUE;
        for (Rectangle2D spot :
                spots(arrow, wanted.box().getWidth(), wanted.box().getHeight())) {
            if (least > 0 && isFree(spot)) {
                long covered = avoided.stream()
                        .filter(other -> !other.equals(arrow) && other.crosses(spot))
                        .count();
                if (covered < least) {
                    least = covered;
                    best = new Tag(arrow, wanted.lines(), spot);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static List<Rectangle2D> spots(Arrow arrow, double width, double height) {
        if (arrow.link().isListed()) {
            return List.of(
                    Pen.around(arrow.curve().getX1() + width / 2, arrow.curve().getY1(), width, height));
        }
        List<Rectangle2D> spots = new ArrayList<>();
        Point2D middle = arrow.at(0.5);
        if (arrow.isLoop()) {
            double outX = Math.signum(Math.rint(
                    middle.getX() - (arrow.curve().getX1() + arrow.curve().getX2()) / 2));
            double outY = Math.signum(Math.rint(
                    middle.getY() - (arrow.curve().getY1() + arrow.curve().getY2()) / 2));
            spots.add(Pen.around(
                    middle.getX() + outX * (width / 2 + 3), middle.getY() + outY * (height / 2 + 1), width, height));
            if (!arrow.link().isImplied()) {
                spots.add(Pen.around(middle.getX(), middle.getY(), width, height));
            }
            return spots;
        }
        for (double along : ALONG) {
            Point2D point = arrow.at(along);
            spots.add(Pen.around(point.getX(), point.getY(), width, height));
        }
        // Beside the line, still touching it.
        boolean level = Math.abs(arrow.curve().getX2() - arrow.curve().getX1())
                > Math.abs(arrow.curve().getY2() - arrow.curve().getY1());
        for (int side : new int[] {-1, 1}) {
            spots.add(Pen.around(
                    middle.getX() + (level ? 0 : side * (width / 2 - 6)),
                    middle.getY() + (level ? side * height / 2 : 0),
                    width,
                    height));
        }
        return spots;
    }

    private boolean isFree(Rectangle2D spot) {
        for (long cell : cells(spot)) {
            for (Rectangle2D other : taken.getOrDefault(cell, List.of())) {
                if (other.intersects(spot)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void take(Rectangle2D box) {
        for (long cell : cells(box)) {
            taken.computeIfAbsent(cell, empty -> new ArrayList<>()).add(box);
        }
    }

    /** The squares of a coarse grid that a box touches, so that only its neighbours need be looked at. */
    private static long[] cells(Rectangle2D box) {
        long left = (long) Math.floor(box.getMinX() / CELL);
        long top = (long) Math.floor(box.getMinY() / CELL);
        int columns = (int) ((long) Math.floor(box.getMaxX() / CELL) - left + 1);
        int rows = (int) ((long) Math.floor(box.getMaxY() / CELL) - top + 1);
        long[] cells = new long[columns * rows];
        Arrays.setAll(cells, i -> (left + i % columns) * 100_003 + top + i / columns);
        return cells;
    }
}
