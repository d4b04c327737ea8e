package org.sojourn.core.formula;

import java.util.List;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.syntax.Finding;

/** What a formula came to in a scope, and what was found wrong with it. After an error the term is {@link Term#broken}. */
public record Bound(Term term, List<Finding> findings) {
    public Bound {
        findings = List.copyOf(findings);
    }
}
