package org.sojourn.io.project;

import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.core.model.setup.PresentSetup.Input;
import org.sojourn.core.model.setup.PresentSetup.Kind;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;

/** {@code value_of_information}, {@code checks} and {@code present}. */
final class AppraisalSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withSetups(project.setups()
                .withInformation(top.object(
                                "value_of_information", Place.Part.VALUE_OF_INFORMATION, AppraisalSection::information)
                        .orElse(InformationSetup.NONE))
                .withChecks(top.object("checks", Place.Part.CHECKS, AppraisalSection::checks)
                        .orElse(ChecksSetup.NONE))
                .withPresent(top.object(
                                "present",
                                Place.Part.PRESENT,
                                fields -> new PresentSetup(
                                        fields.list("inputs", value -> value.object(AppraisalSection::input))))
                        .orElse(PresentSetup.NONE)));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        InformationSetup information = project.setups().information();
        top.object(
                "value_of_information",
                new ObjectBuilder()
                        .formula("people_per_year", information.peoplePerYear())
                        .whole("years", information.years(), InformationSetup.NONE.years())
                        .formula("discount", information.discount())
                        .objects("groups", information.groups(), group -> new ObjectBuilder()
                                .put("name", Json.of(group.name()))
                                .texts("parameters", group.members())));
        ObjectBuilder checks = new ObjectBuilder();
        project.setups().checks().limits().forEach((limit, share) -> checks.put(limit.key(), Json.of(share)));
        top.object(
                "checks",
                checks.text("equal_scenario", project.setups().checks().equalScenario()));
        top.object(
                "present",
                new ObjectBuilder().objects("inputs", project.setups().present().inputs(), input -> new ObjectBuilder()
                        .choice("kind", input.kind(), Kind.PARAMETER)
                        .text("parameter", input.parameter())
                        .text("label", input.label())
                        .formula("min", input.min())
                        .formula("max", input.max())
                        .formula("step", input.step())));
    }

    private static InformationSetup information(Fields fields) {
        return new InformationSetup(
                fields.formula("people_per_year"),
                fields.whole("years", InformationSetup.NONE.years()),
                fields.formula("discount"),
                fields.list(
                        "groups",
                        value -> value.object(
                                group -> new InformationSetup.Group(group.name(), group.texts("parameters")))));
    }

    private static ChecksSetup checks(Fields fields) {
        ChecksSetup setup = ChecksSetup.NONE;
        for (ChecksSetup.Limit limit : ChecksSetup.Limit.values()) {
            setup = setup.with(limit, fields.number(limit.key(), limit.fallback()));
        }
        return setup.withEqualScenario(fields.text("equal_scenario"));
    }

    private static Input input(Fields fields) {
        Kind kind = fields.choice("kind", Kind.PARAMETER);
        return new Input(
                kind,
                kind == Kind.PARAMETER ? fields.text("parameter") : "",
                fields.text("label"),
                fields.formula("min"),
                fields.formula("max"),
                fields.formula("step"));
    }
}
