package org.sojourn.core.edit;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Project;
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
                .filter(i -> membersOf(project, joints.get(i)).contains(parameter))
                .findFirst();
    }

    public static List<String> membersOf(Project project, Joint joint) {
        if (joint instanceof Joint.Samples samples) {
            return References.columnsOf(project, samples.table());
        }
        return joint instanceof Joint.Dirichlet shares ? shares.parameters() : ((Joint.Multinormal) joint).parameters();
    }

    /** The joint draw without one member, and without its count or its row and column. */
    public static Joint without(Joint joint, String parameter) {
        if (joint instanceof Joint.Dirichlet shares && shares.parameters().contains(parameter)) {
            int at = shares.parameters().indexOf(parameter);
            return new Joint.Dirichlet(dropped(shares.parameters(), at), dropped(shares.counts(), at));
        }
        if (joint instanceof Joint.Multinormal normal && normal.parameters().contains(parameter)) {
            int at = normal.parameters().indexOf(parameter);
            return new Joint.Multinormal(
                    dropped(normal.parameters(), at),
                    dropped(normal.covariance(), at).stream()
                            .map(row -> dropped(row, at))
                            .toList());
        }
        return joint;
    }

    private static <T> List<T> dropped(List<T> items, int index) {
        return index < items.size() ? Edits.removed(items, index) : items;
    }
}
