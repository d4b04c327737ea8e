package org.sojourn.io.project;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.model.setup.InformationSetup.Group;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.core.model.setup.PresentSetup.Input;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.ReportSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.core.model.setup.Target;
import org.sojourn.io.json.Codec;
import org.sojourn.io.json.Fields;

/** The keys of the analyses' set-ups. */
final class SetupKeys {
    private static final Codec<RangeSetup> RANGE = Codec.object(fields -> new RangeSetup(
            fields.text("parameter", RangeSetup::parameter),
            fields.formula("from", RangeSetup::from),
            fields.formula("to", RangeSetup::to)));

    private SetupKeys() {}

    /** Each set-up has a key at the top of the file. */
    static Setups setups(Fields<Setups> top) {
        return new Setups(
                top.object(
                        "sensitivity",
                        Setups::sensitivity,
                        Part.SENSITIVITY,
                        SetupKeys::sensitivity,
                        SensitivitySetup.NONE),
                top.object("budget_impact", Setups::budget, Part.BUDGET_IMPACT, SetupKeys::budget, BudgetSetup.NONE),
                top.object(
                        "calibration",
                        Setups::calibration,
                        Part.CALIBRATION,
                        SetupKeys::calibration,
                        CalibrationSetup.NONE),
                top.object(
                        "value_of_information",
                        Setups::information,
                        Part.VALUE_OF_INFORMATION,
                        SetupKeys::information,
                        InformationSetup.NONE),
                top.object("checks", Setups::checks, Part.CHECKS, SetupKeys::checks, ChecksSetup.NONE),
                top.object("present", Setups::present, Part.PRESENT, SetupKeys::present, PresentSetup.NONE),
                top.object("report", Setups::report, Part.REPORT, SetupKeys::report, ReportSetup.NONE));
    }

    private static SensitivitySetup sensitivity(Fields<SensitivitySetup> fields) {
        return new SensitivitySetup(
                fields.optional("one_way", SensitivitySetup::oneWay, RANGE, RangeSetup.NONE),
                fields.optional("across", SensitivitySetup::across, RANGE, RangeSetup.NONE),
                fields.optional("up", SensitivitySetup::up, RANGE, RangeSetup.NONE),
                fields.list("thresholds", SensitivitySetup::thresholds, RANGE),
                fields.whole("points", SensitivitySetup::points, SensitivitySetup.NONE.points()));
    }

    private static BudgetSetup budget(Fields<BudgetSetup> fields) {
        return new BudgetSetup(
                fields.formula("existing", BudgetSetup::existing),
                fields.formulas("current_mix", BudgetSetup::currentMix),
                fields.list("years", BudgetSetup::years, Codec.object(SetupKeys::year)));
    }

    private static BudgetSetup.Year year(Fields<BudgetSetup.Year> fields) {
        return new BudgetSetup.Year(
                fields.formula("new_cases", BudgetSetup.Year::newCases),
                fields.formulas("new_mix", BudgetSetup.Year::newMix));
    }

    private static CalibrationSetup calibration(Fields<CalibrationSetup> fields) {
        return new CalibrationSetup(
                fields.list("parameters", CalibrationSetup::parameters, RANGE),
                fields.list("targets", CalibrationSetup::targets, Codec.object(SetupKeys::target)),
                fields.whole("starts", CalibrationSetup::starts, CalibrationSetup.NONE.starts()));
    }

    private static Target target(Fields<Target> fields) {
        Optional<String> state = measured(fields, Target.Kind.STATE);
        Optional<String> outcome = measured(fields, Target.Kind.OUTCOME);
        if (state.isPresent() == outcome.isPresent()) {
            fields.error("A target needs either the key state or the key outcome.");
        }
        return new Target(
                state.isPresent() ? Target.Kind.STATE : Target.Kind.OUTCOME,
                state.or(() -> outcome).orElse(""),
                fields.text("strategy", Target::strategy),
                fields.formula("time", Target::time),
                fields.formula("value", Target::value),
                fields.formula("se", Target::se));
    }

    private static Optional<String> measured(Fields<Target> fields, Target.Kind kind) {
        return fields.given(
                kind.key(),
                target -> target.kind() == kind ? Optional.of(target.name()) : Optional.empty(),
                Codec.TEXT);
    }

    private static InformationSetup information(Fields<InformationSetup> fields) {
        return new InformationSetup(
                fields.formula("people_per_year", InformationSetup::peoplePerYear),
                fields.whole("years", InformationSetup::years, InformationSetup.NONE.years()),
                fields.formula("discount", InformationSetup::discount),
                fields.list("groups", InformationSetup::groups, Codec.object(SetupKeys::group)));
    }

    private static Group group(Fields<Group> fields) {
        return new Group(fields.name(Group::name), fields.list("parameters", Group::members, Codec.TEXT));
    }

    private static ChecksSetup checks(Fields<ChecksSetup> fields) {
        Map<ChecksSetup.Limit, Double> limits = new EnumMap<>(ChecksSetup.Limit.class);
        for (ChecksSetup.Limit limit : ChecksSetup.Limit.values()) {
            limits.put(
                    limit, fields.optional(limit.key(), setup -> setup.limit(limit), Codec.NUMBER, limit.fallback()));
        }
        return new ChecksSetup(limits, fields.text("equal_scenario", ChecksSetup::equalScenario));
    }

    private static PresentSetup present(Fields<PresentSetup> fields) {
        return new PresentSetup(fields.list("inputs", PresentSetup::inputs, Codec.object(SetupKeys::input)));
    }

    private static Input input(Fields<Input> fields) {
        PresentSetup.Kind kind = fields.choice("kind", Input::kind, PresentSetup.Kind.PARAMETER);
        return new Input(
                kind,
                kind == PresentSetup.Kind.PARAMETER ? fields.text("parameter", Input::parameter) : "",
                fields.text("label", Input::label),
                fields.formula("min", Input::min),
                fields.formula("max", Input::max),
                fields.formula("step", Input::step));
    }

    private static ReportSetup report(Fields<ReportSetup> fields) {
        List<Optional<ReportSection>> leftOut = fields.list(
                "leave_out",
                setup -> setup.leftOut().stream().map(Optional::of).toList(),
                Codec.choice(ReportSection.class));
        return new ReportSetup(
                leftOut.stream().flatMap(Optional::stream).collect(Collectors.toSet()),
                fields.optional("text", ReportSetup::texts, Codec.object(SetupKeys::texts), Map.of()));
    }

    private static Map<AuthorText, String> texts(Fields<Map<AuthorText, String>> fields) {
        return Stream.of(AuthorText.values())
                .collect(Collectors.toMap(
                        passage -> passage,
                        passage -> fields.text(passage.key(), texts -> texts.getOrDefault(passage, ""))));
    }
}
