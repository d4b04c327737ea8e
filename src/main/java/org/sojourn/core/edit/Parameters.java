package org.sojourn.core.edit;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;

/** Adding parameters, naming their random streams, and finding those that are drawn together. */
public final class Parameters {
    private Parameters() {}

    /** Use this for every new parameter: it must not share the draws that a renamed one has kept. */
    public static Project inserted(Project project, int index, Parameter parameter) {
        Parameter own = parameter.withStream(freeStream(project.parameters(), parameter.name()));
        return project.withParameters(Edits.inserted(project.parameters(), index, own));
    }

    public static Project added(Project project, Parameter parameter) {
        return inserted(project, project.parameters().size(), parameter);
    }

    /** The position of the joint draw that a parameter stands in. */
    public static OptionalInt jointOf(Project project, String parameter) {
        List<Joint> joints = project.psa().joint();
        return IntStream.range(0, joints.size())
                .filter(i -> joints.get(i).members(project.tables()).contains(parameter))
                .findFirst();
    }

    /** Keeps the name of a drawn parameter's random stream, so that a rename does not change its draws. */
    static String streamAfterRenaming(Project project, int index, String name) {
        Parameter parameter = project.parameters().get(index);
        boolean drawn = parameter.distribution().isPresent()
                || jointOf(project, parameter.name()).isPresent();
        if (drawn && Named.indexOf(project.parameters(), parameter.name()) == index) {
            return parameter.streamName().equals(name) ? "" : parameter.streamName();
        }
        return freeStream(Edits.removed(project.parameters(), index), name);
    }

    /** Blank, unless a renamed parameter still draws under this name. */
    private static String freeStream(List<Parameter> others, String name) {
        Set<String> taken = others.stream().map(Parameter::streamName).collect(Collectors.toSet());
        return taken.contains(name) ? FreeNames.avoiding(taken::contains, name) : "";
    }
}
