package org.sojourn.core.formula.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A node as {@code lanes × slope + offset}, where only {@code lanes} differs between lanes. Much of what changes from
 * cycle to cycle is the same in all lanes, such as background mortality, so a loop that takes this form saves working
 * the node out lane by lane first.
 */
public record Linear(Node lanes, Node slope, Node offset) {
    public static Linear of(Graph graph, Node node) {
        Deque<Node> outer = new ArrayDeque<>();
        Node inner = node;
        while (splits(inner)) {
            outer.push(inner);
            inner = inner.arguments.get(inner.arguments.get(0).variesWith(Varies.SET) ? 0 : 1);
        }
        Linear linear = new Linear(inner, graph.constant(1), graph.constant(0));
        for (Node step : outer) {
            linear = linear.through(graph, step);
        }
        return linear;
    }

    public List<Node> nodes() {
        return List.of(lanes, slope, offset);
    }

    /** What is fixed for the block or tabled by stay is worked out once anyway. */
    private static boolean splits(Node node) {
        return node.variesWith(Varies.CYCLE)
                && node.op instanceof Arithmetic
                && node.op != Arithmetic.DIVIDE
                && node.arguments.get(0).variesWith(Varies.SET)
                        != node.arguments.get(1).variesWith(Varies.SET);
    }

    private Linear through(Graph graph, Node step) {
        boolean lanesFirst = step.arguments.get(0).variesWith(Varies.SET);
        Node other = step.arguments.get(lanesFirst ? 1 : 0);
        if (step.op == Arithmetic.MULTIPLY) {
            return new Linear(
                    lanes, graph.multiply(slope, other), offset.is(0) ? offset : graph.multiply(offset, other));
        }
        if (step.op == Arithmetic.ADD) {
            return new Linear(lanes, slope, graph.add(offset, other));
        }
        return lanesFirst
                ? new Linear(lanes, slope, graph.subtract(offset, other))
                : new Linear(lanes, graph.subtract(graph.constant(0), slope), graph.subtract(other, offset));
    }
}
