package org.sojourn.core.formula.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One value of a {@link Graph}. Nodes are compared by identity, as the graph never makes the same one twice. */
public final class Node {
    final int id;
    final Op op;
    final List<Node> arguments;
    final int varies;
    private final int curveParts;

    Node(int id, Op op, List<Node> arguments, int varies) {
        this.id = id;
        this.op = op;
        this.arguments = arguments;
        this.varies = varies;
        curveParts = op.yieldsCurve() ? partsOf(op, arguments) : 0;
    }

    private static int partsOf(Op op, List<Node> arguments) {
        IntStream parts = arguments.stream().mapToInt(Node::curveParts);
        return op instanceof Select ? parts.max().orElse(0) : 1 + parts.sum();
    }

    /** How many curves and operations one reading of this curve goes through; 0 for a number. */
    public int curveParts() {
        return curveParts;
    }

    /** Whether it changes with any of these {@link Varies} bits. */
    public boolean variesWith(int bits) {
        return (varies & bits) != 0;
    }

    public boolean isConstant() {
        return op instanceof Leaf.Constant;
    }

    public boolean is(double value) {
        return op instanceof Leaf.Constant constant && constant.value() == value;
    }

    /** The value of a node that {@link #isConstant is constant}. */
    public double constant() {
        return ((Leaf.Constant) op).value();
    }

    /** Whether this node is computed from the other, or is it. */
    public boolean uses(Node other) {
        return closure(List.of(this), node -> node.id >= other.id).contains(other);
    }

    /** The roots and all they are computed from, arguments first, without going past a node that is not wanted. */
    static List<Node> closure(Collection<Node> roots, Predicate<Node> wanted) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Node next = waiting.pop();
            if (wanted.test(next) && seen.add(next)) {
                waiting.addAll(next.arguments);
            }
        }
        List<Node> ordered = new ArrayList<>(seen);
        ordered.sort(Comparator.comparingInt(node -> node.id));
        return ordered;
    }

    @Override
    public String toString() {
        return op + "#" + id;
    }
}
