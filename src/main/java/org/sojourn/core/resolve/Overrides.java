package org.sojourn.core.resolve;

import java.util.Optional;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.Parameter;

/** What a run puts in place of some names: drawn values, a population's columns, a patient's trackers. */
public interface Overrides {
    Overrides NONE = new Overrides() {};

    /** What a parameter stands for, given what its own formula comes to. */
    default Term parameter(Scope scope, Parameter parameter, Term own) {
        return own;
    }

    /** A variable that this run redefines. */
    default Optional<Term> variable(Scope scope, Variable variable) {
        return Optional.empty();
    }

    /** The input through which a PSA draws the named quantity, if it does: a fit's coefficient, say. */
    default Optional<Node> drawn(String name) {
        return Optional.empty();
    }
}
