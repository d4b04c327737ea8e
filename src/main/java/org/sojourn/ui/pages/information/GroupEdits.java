package org.sojourn.ui.pages.information;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.information.Topic;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.model.setup.InformationSetup.Group;
import org.sojourn.ui.workspace.Workspace;

/** The edits of the set-up's groups. */
record GroupEdits(Workspace workspace) {
    List<Group> all() {
        return workspace.project().setups().information().groups();
    }

    void add() {
        String name = IntStream.iterate(all().size() + 1, number -> number + 1)
                .mapToObj(number -> "Group " + number)
                .filter(this::isFree)
                .findFirst()
                .orElseThrow();
        edit("Add a group", groups -> Edits.added(groups, new Group(name, List.of())));
    }

    /** What is drawn, under the headings of the Parameters page and by fit, where there is no such group yet. */
    List<Group> suggested(List<String> drawn) {
        Project project = workspace.project();
        Map<String, List<String>> members = new LinkedHashMap<>();
        for (String name : drawn) {
            String heading = Named.find(TableInputs.allParameters(project), name)
                    .map(Parameter::group)
                    .orElseGet(() -> Topic.titleOf(project, name.replaceFirst("\\$.*", "")));
            members.computeIfAbsent(heading, key -> new ArrayList<>()).add(name);
        }
        return members.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1 && !entry.getKey().isBlank() && isFree(entry.getKey()))
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .toList();
    }

    void addAll(List<Group> more) {
        edit("Add groups", groups -> Stream.concat(groups.stream(), more.stream())
                .toList());
    }

    void remove(int index) {
        edit("Remove a group", groups -> Edits.removed(groups, index));
    }

    Optional<String> faultInName(int index, String name) {
        if (name.isBlank()) {
            return Optional.of("Give the group a name.");
        }
        return isFree(name.strip()) || all().get(index).name().equals(name.strip())
                ? Optional.empty()
                : Optional.of("Another group has this name.");
    }

    void rename(int index, String name) {
        edit(
                "Rename a group",
                groups -> Edits.changed(groups, index, group -> new Group(name.strip(), group.members())));
    }

    void include(int index, String member, boolean included) {
        edit(
                "Change a group",
                groups -> Edits.changed(groups, index, group -> {
                    List<String> others = group.members().stream()
                            .filter(name -> !name.equals(member))
                            .toList();
                    return new Group(group.name(), included ? Edits.added(others, member) : others);
                }));
    }

    private boolean isFree(String name) {
        return all().stream().noneMatch(group -> group.name().equals(name));
    }

    private void edit(String name, UnaryOperator<List<Group>> change) {
        InformationSetup changed = workspace.project().setups().information().withGroups(change.apply(all()));
        workspace.editSetups(name, setups -> setups.withInformation(changed));
    }
}
