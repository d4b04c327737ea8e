package org.sojourn.export.r;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;

/** A project as one R script: the options, the model, the helpers that it needs, and a call that prints the results. */
public final class RScript {
    /** R keeps these for a function's arguments, even in backticks. */
    private static final Pattern DOTS = Pattern.compile("\\.\\.(\\.|\\d+)");

    private RScript() {}

    public static Checked<Export> of(ExportSource material) {
        return text(material).map(Export::ofText);
    }

    /** A project whose base case, ranges or distributions have an error is refused, as the script would stop at it. */
    public static Checked<String> text(ExportSource material) {
        Project project = material.project();
        Problems problems = new Problems();
        Stream.of(
                        material.baseCase().problems(),
                        Review.ofRanges(project),
                        Sampler.of(project).problems())
                .flatMap(List::stream)
                .filter(Problem::isError)
                .forEach(problems::add);
        if (!project.subtrees().isEmpty()) {
            // The script would not notice a draw that undoes a subtree's own value.
            Sampler.of(project)
                    .then(sampler -> Model.compile(project, Variation.ofDraws(sampler.names())))
                    .problems()
                    .stream()
                    .filter(Problem::isError)
                    .forEach(problems::add);
        }
        findObstacles(project, problems);
        problems.addAll(material.psaWarnings());
        return problems.hasErrors() ? problems.failure() : problems.around(written(project));
    }

    private static void findObstacles(Project project, Problems problems) {

        ResolvedModel resolved = ResolvedModel.quiet(project);
        Formulas.of(project).forEach((place, formula) -> {
            if (place.part() != Place.Part.SCENARIO && place.part() != Place.Part.FUNCTION) {
                RFormulas.obstacle(resolved.resolve(formula))
                        .ifPresent(why -> problems.error(place, why + " Move parts of this formula into parameters."));
            }
        });

        for (String name : resolved.names()) {
            if (DOTS.matcher(name).matches()) {
                problems.error(resolved.placeOf(name).at("name"), "Nothing in R can be named " + name + ". Rename it.");
            }
        }
    }

    private static String written(Project project) {
        RFormulas formulas = new RFormulas(ResolvedModel.quiet(project));
        ModelSections model = new ModelSections(project, formulas);
        InputSections inputs = new InputSections(project, formulas);
        String definition = model.settings() + inputs.parameters() + model.structure();
        FitSection fits = new FitSection(project, formulas);
        String data = inputs.tables() + fits.written();
        String engine =
                switch (project.type()) {
                    case COHORT, PARTITIONED_SURVIVAL ->
                        project.remembers() ? "run_cohort_with_trackers" : "run_cohort";
                    case TREE -> "run_tree";
                    case MICROSIMULATION -> "run_microsimulation";
                    case INDIVIDUAL -> "run_individual";
                };
        Set<String> roots = new HashSet<>(formulas.helpers());
        Collections.addAll(roots, "main", "with_arguments", engine);
        return preface(project)
                + definition
                + data
                + Helpers.neededBy(roots, unreached(project, fits, roots))
                + RText.heading("Run")
                + "run_strategy <- " + engine + "\n"
                + "if (sys.nframe() == 0) run_options <- with_arguments(run_options, commandArgs(trailingOnly = TRUE))\n"
                + "results <- main()\n";
    }

    private static Set<String> unreached(Project project, FitSection fits, Set<String> helpers) {
        boolean byRates =
                project.transitions().stream().anyMatch(transition -> transition.kind() == Transition.Kind.RATE);
        boolean byCurves = project.type() == ModelType.PARTITIONED_SURVIVAL;
        Stream<String> curves = Functions.all().stream()
                .filter(function -> function.group() == Definition.Group.CURVES)
                .map(function -> "language$" + function.name());
        Map<String, Boolean> reached = Map.ofEntries(
                Map.entry("move_by_rates", byRates),
                Map.entry("move_groups_by_rates", byRates),
                Map.entry("move_groups_by_probabilities", !byRates),
                Map.entry("take_events", byRates),
                Map.entry("take_chances", !byRates),
                Map.entry("move_by_curves", byCurves),
                Map.entry("move_by_probabilities", !byRates && !byCurves),
                Map.entry("roll_tree", !project.tree().isEmpty()),
                Map.entry("fit_value", !fits.isEmpty()),
                Map.entry("draw_fits", !fits.isEmpty()),
                Map.entry("kaplan_meier", fits.hasKaplanMeier()),
                Map.entry("fitted_curve", fits.hasCurve()),
                Map.entry("spline_curve", helpers.contains("language$spline")),
                Map.entry("either_curve", fits.hasKaplanMeier() || curves.anyMatch(helpers::contains)));
        return reached.entrySet().stream()
                .filter(each -> !each.getValue())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static String preface(Project project) {
        String about = RText.comment(project.title()) + RText.comment(project.description());
        return (about.isEmpty() ? "" : about + "#\n")
                + """
                # Written by Sojourn. It needs R 4 and no packages. Run it with Rscript, or source() it and
                # look at `results`. The model comes first and may be changed; the code that runs it follows.
                # The options can also be given on the command line, as in: Rscript model.R draws=200 csv=results.csv

                """
                + "title <- " + RText.text(project.title()) + "\n\n"
                + "run_options <- list(\n"
                + "  draws = " + project.psa().draws()
                + ", # of the probabilistic sensitivity analysis; 0 leaves it out\n"
                + "  patients = " + project.settings().patients() + ", # in each run of a simulation\n"
                + "  seed = " + Math.floorMod(project.psa().seed(), Integer.MAX_VALUE) + ",\n"
                + "  dsa = 1, # 0 leaves the deterministic sensitivity analysis out\n"
                + "  csv = \"\" # a file for all results, at full precision\n)\n";
    }
}
