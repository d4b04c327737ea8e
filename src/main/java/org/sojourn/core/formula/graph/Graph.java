package org.sojourn.core.formula.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes, merging those that are the same and folding constants. Text is a number here: its code. Building is
 * for one thread; the nodes may then be run by many.
 */
public final class Graph {
    /** Written out, as a record's own methods are slow until Java has compiled them, and a model is compiled long before. */
    private record Key(Op op, List<Node> arguments) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && op.equals(key.op) && arguments.equals(key.arguments);
        }

        @Override
        public int hashCode() {
            int hash = op.hashCode();
            for (int i = 0; i < arguments.size(); i++) {
                hash = 31 * hash + arguments.get(i).id;
            }
            return hash;
        }
    }

    private final List<String> foldedCells = new ArrayList<>();
    private final Map<Key, Node> nodes = new HashMap<>();
    private final Map<Double, Node> constants = new HashMap<>();
    private final Map<Node, Node> settled = new HashMap<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> texts = Collections.synchronizedList(new ArrayList<>());

    public Graph() {
        assertInBackground();
    }

    /** Compiling and evaluating can take seconds, which would freeze the window. The tests run with assertions on. */
    static void assertInBackground() {
        assert !Thread.currentThread().getName().equals("JavaFX Application Thread")
                : "A formula is evaluated on the FX thread";
    }

    public Node constant(double value) {
        return constants.computeIfAbsent(value, added -> leaf(new Leaf.Constant(value), Varies.NEVER));
    }

    public Node input(int slot) {
        return leaf(new Leaf.Input(slot), Varies.SET);
    }

    public Node variable(String name, int varies) {
        return leaf(new Leaf.Variable(name, varies), varies);
    }

    public Node modelTime() {
        return variable("model_time", Varies.CYCLE);
    }

    public Node stateTime() {
        return variable("state_time", Varies.STAY);
    }

    public Node failure(String message) {
        return leaf(new Leaf.Failure(message), Varies.NEVER);
    }

    /** Stands for a formula whose mistake has been reported already. */
    public Node broken() {
        return failure("");
    }

    public int codeOf(String text) {
        return codes.computeIfAbsent(text, added -> {
            texts.add(added);
            return texts.size() - 1;
        });
    }

    public String textOf(double code) {
        return texts.get((int) code);
    }

    public Node add(Node a, Node b) {
        return node(Arithmetic.ADD, a, b);
    }

    public Node subtract(Node a, Node b) {
        return node(Arithmetic.SUBTRACT, a, b);
    }

    public Node multiply(Node a, Node b) {
        return node(Arithmetic.MULTIPLY, a, b);
    }

    public Node divide(Node a, Node b) {
        return node(Arithmetic.DIVIDE, a, b);
    }

    public Node oneMinus(Node a) {
        return subtract(constant(1), a);
    }

    /** {@code from} less the terms, those that change least first, so that the most is computed the least often. */
    public Node subtractAll(Node from, Collection<Node> terms) {
        return terms.stream()
                .sorted(Comparator.comparingInt(term -> term.varies))
                .reduce(from, this::subtract);
    }

    public Node sum(Collection<Node> terms) {
        return terms.stream().reduce(constant(0), this::add);
    }

    public Node select(Node test, Node yes, Node no) {
        return node(new Select(yes.op.yieldsCurve() || no.op.yieldsCurve()), test, yes, no);
    }

    public Node node(Op op, Node... arguments) {
        return node(op, List.of(arguments));
    }

    public Node node(Op op, List<Node> given) {
        List<Node> arguments = new ArrayList<>(given);
        for (int i = 0; i < arguments.size(); i++) {
            if (op.jumpsWith(i)) {
                arguments.set(i, settled(arguments.get(i)));
            }
        }
        Node simpler = simplified(op, arguments);
        if (simpler != null) {
            return simpler;
        }
        int varies = Varies.NEVER;
        for (Node argument : arguments) {
            varies |= argument.varies;
        }
        return interned(new Key(op, List.copyOf(arguments)), varies);
    }

    /** The node as it is when a variable has the given value. */
    public Node substitute(Node root, Node variable, Node value) {
        if (!root.variesWith(variable.varies)) {
            return root;
        }
        Map<Node, Node> replaced = new HashMap<>(Map.of(variable, value));
        for (Node node : Node.closure(List.of(root), candidate -> candidate.variesWith(variable.varies))) {
            if (!node.arguments.isEmpty()) {
                replaced.put(
                        node,
                        node(
                                node.op,
                                node.arguments.stream()
                                        .map(argument -> replaced.getOrDefault(argument, argument))
                                        .toList()));
            }
        }
        return replaced.getOrDefault(root, root);
    }

    /** The node as someone sees it who has just entered a state. */
    public Node onEntry(Node node) {
        return substitute(node, stateTime(), constant(1));
    }

    /** The node as it is when the model starts. */
    public Node atStart(Node node) {
        return substitute(onEntry(node), modelTime(), constant(1));
    }

    /** A copy in which a difference of nearly equal numbers is 0. Sums that no test reads stay plain, and fast. */
    private Node settled(Node root) {
        for (Node node : Node.closure(List.of(root), part -> !settled.containsKey(part) && passesRounding(part.op))) {
            Op op = node.op == Arithmetic.SUBTRACT
                    ? Binary.DIFFERENCE
                    : node.op == Arithmetic.ADD ? Binary.SUM : node.op;
            Node copy = node(
                    op,
                    node.arguments.stream()
                            .map(part -> settled.getOrDefault(part, part))
                            .toList());
            settled.put(node, copy);
            settled.put(copy, copy);
        }
        return settled.getOrDefault(root, root);
    }

    private static boolean passesRounding(Op op) {
        return op instanceof Select
                ? !op.yieldsCurve()
                : op instanceof Arithmetic
                        || ((op instanceof Binary || op instanceof Unary) && !op.jumpsWith(0) && op != Unary.SNAP);
    }

    private @Nullable Node simplified(Op op, List<Node> arguments) {
        if (op instanceof Select && arguments.get(0).isConstant()) {
            return arguments.get(arguments.get(0).is(0) ? 2 : 1);
        }
        if (op instanceof Arithmetic arithmetic) {
            if (arguments.get(1).is(arithmetic.neutral())) {
                return arguments.get(0);
            }
            if (arithmetic.commutes() && arguments.get(0).is(arithmetic.neutral())) {
                return arguments.get(1);
            }
        }
        for (Node argument : arguments) {
            if (!argument.isConstant()) {
                return null;
            }
        }
        if (op.yieldsCurve()) {
            return null;
        }
        // A failure is not folded: its node must stay, to say what went wrong if it is ever used.
        double value = folded(op, arguments);
        // Nor is what rounding leaves of a difference, which a test must be able to see through.
        boolean isResidue = value != 0
                && (op == Arithmetic.SUBTRACT || op == Arithmetic.ADD)
                && folded(op == Arithmetic.ADD ? Binary.SUM : Binary.DIFFERENCE, arguments) == 0;
        return Double.isFinite(value) && !isResidue ? constant(value) : null;
    }

    private double folded(Op op, List<Node> arguments) {
        Register[] in = new Register[arguments.size()];
        for (int i = 0; i < in.length; i++) {
            in[i] = new Register(1, false);
            in[i].numbers[0] = arguments.get(i).constant();
        }
        Register out = new Register(1, false);
        op.apply(out, in);
        if (Double.isFinite(out.numbers[0])) {
            foldedCells.addAll(op.cells(in));
        }
        return out.numbers[0];
    }

    /** The cells of tables that have become constants, in words, from this position among them on. */
    public List<String> foldedCellsFrom(int first) {
        return List.copyOf(foldedCells.subList(first, foldedCells.size()));
    }

    public int foldedCellCount() {
        return foldedCells.size();
    }

    private Node leaf(Leaf leaf, int varies) {
        return interned(new Key(leaf, List.of()), varies);
    }

    private Node interned(Key key, int varies) {
        return nodes.computeIfAbsent(key, added -> new Node(nodes.size(), added.op, added.arguments, varies));
    }

    /** Gives nodes as they are when some of a patient's variables have the given values. It remembers what it has worked out. */
    public UnaryOperator<Node> substituting(Map<Node, Node> values) {
        Map<Node, Node> replaced = new HashMap<>(values);
        return root -> {
            Deque<Node> waiting = new ArrayDeque<>(List.of(root));
            while (!waiting.isEmpty()) {
                Node node = waiting.element();
                if (!node.variesWith(Varies.PATIENT) || replaced.containsKey(node)) {
                    waiting.pop();
                    continue;
                }
                List<Node> arguments = new ArrayList<>(node.arguments.size());
                for (Node argument : node.arguments) {
                    Node known = argument.variesWith(Varies.PATIENT) ? replaced.get(argument) : argument;
                    if (known == null) {
                        waiting.push(argument);
                    } else {
                        arguments.add(known);
                    }
                }
                if (arguments.size() == node.arguments.size()) {
                    replaced.put(node, arguments.isEmpty() ? node : node(node.op, arguments));
                }
            }
            return replaced.getOrDefault(root, root);
        };
    }
}
