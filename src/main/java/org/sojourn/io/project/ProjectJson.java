package org.sojourn.io.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.io.json.Codec;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.JsonReader;
import org.sojourn.io.json.Value;

/** A project as a JSON tree, and back: the keys at the top of the file, in their order there. */
final class ProjectJson {
    static final JsonReader.Shortcuts SHORTCUTS =
            new JsonReader.Shortcuts(Set.of("/tables/rows"), Set.of("/extensions"));

    /** JSON that is passed through untouched. */
    private static final Codec<String> VERBATIM =
            new Codec<>(value -> ((Json.Literal) value.json()).source(), Json.Literal::new);

    private ProjectJson() {}

    /** Mistakes in keys and values go to {@code mistakes}, and the project has stand-ins in their place. */
    static Checked<Project> read(Json root, String fileName, Problems mistakes) {
        Place file = Place.inFile(fileName, "");
        if (!(root instanceof Json.Members members)) {
            return Checked.error(file, "This is not a Sojourn project, which is one JSON object in { }.");
        }
        Json.Member format = members.byKey().get("format");
        if (format == null && !members.byKey().containsKey("strategies")) {
            return Checked.error(file, "This is not a Sojourn project: it has no key format.");
        }
        // Before anything else, as a newer format's keys would all be reported as unknown
        if (format != null
                && format.value() instanceof Json.Numeral number
                && Double.parseDouble(number.spelling()) > ProjectFiles.FORMAT) {
            return Checked.error(
                    file,
                    "This project has format " + number.spelling() + ", and this version of Sojourn reads up to format "
                            + ProjectFiles.FORMAT + ". Open it with a newer version.");
        }
        // A format that is no whole number from 1 is reported with the other mistakes.
        int written = format != null && format.value() instanceof Json.Numeral number
                ? (int) Math.max(1, Double.parseDouble(number.spelling()))
                : ProjectFiles.FORMAT;
        return Checked.of(
                new Value(Migrations.ALL.upToDate(members, written), Place.of(Place.Part.PROJECT), 0, mistakes)
                        .object(ProjectJson::project));
    }

    static Json.Members write(Project project) {
        return Fields.write(project, ProjectJson::project);
    }

    private static Project project(Fields<Project> top) {
        top.required("format", project -> ProjectFiles.FORMAT, Codec.whole(1, ProjectFiles.FORMAT), 1);
        ModelType type = top.required(
                        "type", project -> Optional.of(project.type()), Codec.choice(ModelType.class), Optional.empty())
                .orElse(ModelType.COHORT);
        top.writeBefore("settings", "type");
        AtomicInteger nodes = new AtomicInteger();
        return Project.empty(type)
                .withTitle(top.text("title", Project::title))
                .withDescription(top.text("description", Project::description))
                .withSettings(
                        top.object("settings", Project::settings, Part.SETTINGS, ModelKeys::settings, Settings.DEFAULT))
                .withStrategies(top.always(
                        "strategies",
                        Project::strategies,
                        Codec.object(ModelKeys::strategy).listAt(Part.STRATEGY),
                        List.of()))
                .withOutcomes(top.always(
                        "outcomes",
                        Project::outcomes,
                        Codec.object(ModelKeys::outcome).listAt(Part.OUTCOME),
                        List.of()))
                .withPopulation(top.given(
                                "population",
                                project -> Optional.ofNullable(project.population()),
                                Codec.object(DataKeys::population).at(Part.POPULATION))
                        .orElse(null))
                .withParameters(top.objects("parameters", Project::parameters, Part.PARAMETER, ModelKeys::parameter))
                .withFunctions(top.objects("functions", Project::functions, Part.FUNCTION, ModelKeys::function))
                .withTrackers(top.objects("trackers", Project::trackers, Part.TRACKER, ModelKeys::tracker))
                .withStates(top.objects("states", Project::states, Part.STATE, ModelKeys::state))
                .withTransitions(top.objects(
                        "transitions",
                        Project::transitions,
                        Part.TRANSITION,
                        fields -> ModelKeys.transition(fields, type)))
                .withTree(top.optional("tree", Project::tree, Codec.map(root -> ModelKeys.node(root, nodes)), Map.of()))
                .withSubtrees(top.list("subtrees", Project::subtrees, ModelKeys.node(Nodes.SHARED, nodes)))
                .withFits(top.objects("fits", Project::fits, Part.FIT, DataKeys::fit))
                .withPsa(top.object("psa", Project::psa, Part.PSA, PsaKeys::psa, PsaSetup.DEFAULT))
                .withScenarios(top.objects("scenarios", Project::scenarios, Part.SCENARIO, ModelKeys::scenario))
                .withSetups(SetupKeys.setups(top.part(Project::setups)))
                .withTables(top.objects("tables", Project::tables, Part.TABLE, DataKeys::table))
                .withExtensions(top.optional(
                        "extensions",
                        project -> project.extensions().isBlank() ? "" : project.extensions(),
                        VERBATIM,
                        ""));
    }
}
