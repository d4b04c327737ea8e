package org.sojourn.core.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;

/** Keeps each parameter's random numbers its own: the same after a rename, and never another's. */
final class Streams {
    private Streams() {}

    static String afterRenaming(Project project, int index, String name) {
        Parameter parameter = project.parameters().get(index);
        boolean drawn = parameter.distribution().isPresent()
                || Parameters.jointOf(project, parameter.name()).isPresent();
        if (drawn && Named.indexOf(project.parameters(), parameter.name()) == index) {
            return parameter.streamName().equals(name) ? "" : parameter.streamName();
        }
        return forNew(Edits.removed(project.parameters(), index), name);
    }

    /** Blank, unless a renamed parameter still draws under this name. */
    static String forNew(List<Parameter> others, String name) {
        Set<String> taken = others.stream().map(Parameter::streamName).collect(Collectors.toSet());
        return taken.contains(name) ? FreeNames.avoiding(taken::contains, name) : "";
    }
}
