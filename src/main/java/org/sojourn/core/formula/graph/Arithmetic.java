package org.sojourn.core.formula.graph;

import org.sojourn.core.model.Numbers;

/** The four operations that most of a model is made of. */
public enum Arithmetic implements Op {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/");

    private final String symbol;

    Arithmetic(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public void apply(Register out, Register[] in) {
        switch (this) {
            case ADD -> Vectors.add(out.numbers, in[0].numbers, in[1].numbers);
            case SUBTRACT -> Vectors.subtract(out.numbers, in[0].numbers, in[1].numbers);
            case MULTIPLY -> Vectors.multiply(out.numbers, in[0].numbers, in[1].numbers);
            case DIVIDE -> Vectors.divide(out.numbers, in[0].numbers, in[1].numbers);
        }
    }

    @Override
    public String failure(Register[] in) {
        String written = Numbers.brief(in[0].at(0)) + " " + symbol + " " + Numbers.brief(in[1].at(0));
        return written + (this == DIVIDE && in[1].at(0) == 0 ? " divides by zero." : " is too large a number.");
    }

    /** The right operand that changes nothing. */
    double neutral() {
        return this == ADD || this == SUBTRACT ? 0 : 1;
    }

    boolean commutes() {
        return this == ADD || this == MULTIPLY;
    }
}
