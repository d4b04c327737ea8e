package org.sojourn.core.engine.plan;

import org.sojourn.core.formula.graph.Node;

/** The amount of an item for one person. */
public record Charge(Item item, Node value) {}
