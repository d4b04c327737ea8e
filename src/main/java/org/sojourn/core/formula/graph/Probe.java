package org.sojourn.core.formula.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.survival.Curve;

/**
 * Reads any node at one point: one parameter set, cycle and stay. It runs the same operations as a {@link Frame}, and
 * keeps every step, so it can say why a value failed.
 */
public final class Probe {
    private final double[] inputs;
    private final int cycle;
    private final int stay;
    private final Map<Node, Register> known = new HashMap<>();

    public Probe(double[] inputs, int cycle, int stay) {
        Graph.assertInBackground();
        this.inputs = inputs.clone();
        this.cycle = cycle;
        this.stay = stay;
    }

    /** For nodes that no parameter set changes. */
    public static Probe at(int cycle, int stay) {
        return new Probe(new double[0], cycle, stay);
    }

    /** Gives a patient's variable its value, before anything is read. One that is not given is 0. */
    public void set(Node variable, double value) {
        Register register = new Register(1, false);
        register.numbers[0] = value;
        known.put(variable, register);
    }

    /** NaN or infinite if it fails. */
    public double number(Node node) {
        return register(node).at(0);
    }

    public Optional<Curve> curve(Node node) {
        return Optional.ofNullable(register(node).curveAt(0));
    }

    /** Why a node is not a finite number; empty if it rests on a formula whose mistake has been reported already. */
    public String failure(Node failed) {
        Node node = failed;
        while (true) {
            Register[] in = argumentsOf(node);
            int culprit = node.op.culprit(in);
            if (culprit < 0) {
                return node.op.failure(in);
            }
            node = node.arguments.get(culprit);
        }
    }

    /** The cells of tables that a node's value was read from here, in words. A branch that is not chosen has none. */
    public List<String> cellsBehind(Node wanted) {
        Set<String> cells = new LinkedHashSet<>();
        Set<Node> seen = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(wanted));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            if (seen.add(node)) {
                Register[] in = argumentsOf(node);
                if (!Double.isNaN(number(node))) {
                    cells.addAll(node.op.cells(in));
                }
                waiting.addAll(
                        node.op instanceof Select ? List.of(node.arguments.get(node.op.culprit(in))) : node.arguments);
            }
        }
        return List.copyOf(cells);
    }

    private Register register(Node wanted) {
        Register ready = known.get(wanted);
        if (ready != null) {
            return ready;
        }
        for (Node node : Node.closure(List.of(wanted), candidate -> !known.containsKey(candidate))) {
            Register out = new Register(1, node.op.yieldsCurve());
            if (node.op instanceof Leaf.Input input) {
                out.numbers[0] = inputs[input.slot()];
            } else if (node.op instanceof Leaf.Variable) {
                out.numbers[0] = node.varies == Varies.CYCLE ? cycle : node.varies == Varies.STAY ? stay : 0;
            } else {
                node.op.apply(out, argumentsOf(node));
            }
            known.put(node, out);
        }
        return Objects.requireNonNull(known.get(wanted));
    }

    private Register[] argumentsOf(Node node) {
        Register[] in = new Register[node.arguments.size()];
        for (int i = 0; i < in.length; i++) {
            in[i] = register(node.arguments.get(i));
        }
        return in;
    }
}
