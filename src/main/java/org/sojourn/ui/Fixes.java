package org.sojourn.ui;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.ui.formula.ModelFixes;
import org.sojourn.ui.summary.MorePatients;
import org.sojourn.ui.workspace.Fix;

/** Who is asked for fixes to offer beside a problem. */
public final class Fixes {
    private Fixes() {}

    public static List<Fix.Finder> all() {
        List<Fix.Finder> finders = new ArrayList<>();
        finders.add(new MorePatients());
        finders.add(new ModelFixes());
        return finders;
    }
}
