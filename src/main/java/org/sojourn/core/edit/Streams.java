package org.sojourn.core.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;

/**
 * Names each parameter's random stream, so that a rename does not change its draws and no two parameters share a
 * stream.
 */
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
