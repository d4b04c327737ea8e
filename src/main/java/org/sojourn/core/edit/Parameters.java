package org.sojourn.core.edit;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;

/** Adding parameters, and finding those that are drawn together. */
public final class Parameters {
    private Parameters() {}

    /** Use this for every new parameter: it must not share the draws that a renamed one has kept. */
    public static Project inserted(Project project, int index, Parameter parameter) {
        Parameter own = parameter.withStream(Streams.forNew(project.parameters(), parameter.name()));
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
}
