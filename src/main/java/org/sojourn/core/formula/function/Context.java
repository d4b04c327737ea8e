package org.sojourn.core.formula.function;

import java.util.List;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.data.DataTable;

/** What a function may know of the model that its formula stands in. */
public interface Context {
    Graph graph();

    /** The strategy that the formula is compiled for. */
    String strategy();

    List<String> strategies();

    /** In years. */
    Node cycleLength();

    /** A new uniform number of the patient's own. Where none may be drawn, this is an {@code InvalidInput}. */
    Node nextRandom();

    /** The index of a table for look-ups, built once a model. */
    TableIndex indexOf(DataTable table, List<TableIndex.Key> keys);
}
