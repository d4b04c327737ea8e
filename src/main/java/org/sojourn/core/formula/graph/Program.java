package org.sojourn.core.formula.graph;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.sojourn.core.model.problem.Limits;

/** The part of a graph that an engine needs, sorted by how often each node must be computed. Many frames share one. */
public final class Program {
    /** How many values of the cycles' history are kept at the most. */
    private static final int HISTORY_VALUES = 2_000_000;

    /**
     * What to do to see some nodes at another {@code state_time}, or for another patient.
     *
     * @param tabled positions in {@link Program#tabledByStay}
     * @param computed what changes with more than the stay alone, and so cannot be tabled
     */
    public record Cell(List<Integer> tabled, List<Node> computed) {}

    final List<Node> nodes;
    final Map<Node, Integer> positions = new HashMap<>();
    final Map<Node, Set<Watch>> watches;

    /** The nodes that change with the cycle alone and that others read: the same in every block of a run. */
    final List<Node> keptByCycle;

    /** The nodes that change with the stay but not the cycle, and that others read. */
    final List<Node> tabledByStay;

    final AtomicReferenceArray<double[]> history;

    private Program(Set<Node> roots, Map<Node, Set<Watch>> watches) {
        this.nodes = Node.closure(roots, node -> true);
        this.watches = watches;
        Set<Node> readElsewhere = new HashSet<>(roots);
        for (Node node : nodes) {
            positions.put(node, positions.size());
            for (Node argument : node.arguments) {
                if (argument.varies != node.varies && !(isByStay(argument) && isByStay(node))) {
                    readElsewhere.add(argument);
                }
            }
        }
        keptByCycle = nodes.stream()
                .filter(node -> node.varies == Varies.CYCLE && readElsewhere.contains(node))
                .toList();
        tabledByStay = nodes.stream()
                .filter(node -> isByStay(node) && readElsewhere.contains(node))
                .toList();
        boolean allNumbers = keptByCycle.stream().noneMatch(node -> node.op.yieldsCurve());
        history = new AtomicReferenceArray<>(
                allNumbers && !keptByCycle.isEmpty()
                        ? Math.min(Limits.CYCLES + 1, HISTORY_VALUES / keptByCycle.size())
                        : 0);
    }

    public static Program of(Collection<Node> roots) {
        return new Program(new HashSet<>(roots), Map.of());
    }

    /** The cell for some of this program's roots. */
    public Cell cell(Collection<Node> roots) {
        List<Node> computed = Node.closure(roots, Program::isByCell);
        Set<Node> read = new HashSet<>(roots);
        computed.forEach(node -> read.addAll(node.arguments));
        List<Integer> tabled = IntStream.range(0, tabledByStay.size())
                .filter(i -> read.contains(tabledByStay.get(i)))
                .boxed()
                .toList();
        return new Cell(tabled, computed);
    }

    /** How many arrays a frame keeps for each {@code state_time}. */
    public int tabledCount() {
        return tabledByStay.size();
    }

    static boolean isByStay(Node node) {
        return (node.varies & Varies.TIME) == Varies.STAY;
    }

    private static boolean isByCell(Node node) {
        return node.variesWith(Varies.PATIENT) || (node.variesWith(Varies.STAY) && node.variesWith(Varies.CYCLE));
    }

    /** Collects the nodes that an engine will read, and the watches on them. */
    public static final class Builder {
        private final Set<Node> roots = new HashSet<>();
        private final Map<Node, Set<Watch>> watches = new HashMap<>();

        public void need(Node node) {
            roots.add(node);
        }

        /** Returns the node to put in a cell so that the watch runs there. The watched node itself may never be computed. */
        public Node watch(Graph graph, Node node, Watch watch) {
            Linear linear = Linear.of(graph, node);
            if (linear.lanes() != node && !linear.lanes().variesWith(Varies.CYCLE)) {
                Node screen = graph.node(
                        new Screen(watch),
                        linear.lanes(),
                        linear.slope(),
                        linear.offset(),
                        graph.node(Extremes.OF_LANES, linear.lanes()));
                need(screen);
                return screen;
            }
            need(node);
            watches.computeIfAbsent(node, watched -> EnumSet.noneOf(Watch.class))
                    .add(watch);
            return node;
        }

        public Program build() {
            return new Program(roots, Map.copyOf(watches));
        }
    }

    public int size() {
        return nodes.size();
    }
}
