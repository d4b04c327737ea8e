package org.sojourn.ui.summary;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.workspace.Fix;

/** Offers the number of patients that a warning about a simulation's noise suggests. */
public final class MorePatients implements Fix.Finder {
    private static final Pattern SUGGESTION = Pattern.compile("Try ([\\d,]{1,11}) patients\\.$");

    @Override
    public List<Fix> fixesFor(Project project, Problem problem) {
        Matcher suggested = SUGGESTION.matcher(problem.message());
        return problem.place().equals(Place.of(Setting.PATIENTS)) && suggested.find()
                ? List.of(fix(Integer.parseInt(suggested.group(1).replace(",", ""))))
                : List.of();
    }

    static Fix fix(int patients) {
        return new Fix(
                "Simulate " + Numbers.count(patients) + " patients",
                project -> project.withSetting(Setting.PATIENTS, Integer.toString(patients)));
    }
}
