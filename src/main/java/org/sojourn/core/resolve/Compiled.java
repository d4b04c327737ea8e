package org.sojourn.core.resolve;

import java.util.List;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.syntax.Finding;

/** What a formula came to in a scope, and what was found wrong with it. After an error the term is {@link Term#broken}. */
public record Compiled(Term term, List<Finding> findings) {
    public Compiled {
        findings = List.copyOf(findings);
    }
}
