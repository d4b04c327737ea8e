package org.sojourn.core.formula.graph;

/** The nodes that have no arguments. */
public sealed interface Leaf extends Op {
    /** A number. */
    record Constant(double value) implements Leaf {
        @Override
        public void apply(Register out, Register[] in) {
            out.numbers[0] = value;
        }
    }

    /** One of the values that make up a parameter set, by its position there. */
    record Input(int slot) implements Leaf {}

    /** A value that the engine sets as it runs. */
    record Variable(String name, int varies) implements Leaf {}

    /** Something that has no value. An empty message means that it has been reported already. */
    record Failure(String message) implements Leaf {
        @Override
        public void apply(Register out, Register[] in) {
            out.numbers[0] = Double.NaN;
        }

        @Override
        public String failure(Register[] in) {
            return message;
        }
    }

    /** Whoever runs the graph fills inputs and variables. */
    @Override
    default void apply(Register out, Register[] in) {}

    @Override
    default String failure(Register[] in) {
        return "A number is too large to hold, or is not a number.";
    }
}
