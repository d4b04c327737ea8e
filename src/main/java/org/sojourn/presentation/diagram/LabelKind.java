package org.sojourn.presentation.diagram;

import org.sojourn.core.model.Keyed;

/** What is written on a diagram's arrows. */
public enum LabelKind implements Keyed {
    FORMULAS,
    VALUES,
    NONE
}
