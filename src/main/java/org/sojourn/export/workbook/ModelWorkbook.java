package org.sojourn.export.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.sheet.Tab;
import org.sojourn.export.tables.ResultFiles;
import org.sojourn.export.tables.ValueSheets;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Evaluator;
import org.sojourn.export.workbook.cell.Fault;
import org.sojourn.export.workbook.cell.Refusal;
import org.sojourn.export.workbook.model.RunModel;
import org.sojourn.export.workbook.model.SettingCells;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.Workings;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.psa.PsaTables;

/** Builds a model's workbook, and hands it out only if its own formulas come to Sojourn's totals. */
public final class ModelWorkbook {
    private static final int MOST_RUNS = 400;
    private static final double AGREEMENT = 1e-8;
    private static final String NOTICE =
            "These are values from Sojourn at the time of export. They do not follow this workbook's inputs.";

    private final BaseCase base;
    private final Project project;
    private final Workings workings;
    private final SettingCells settings;
    private final List<RunModel> runs = new ArrayList<>();
    private final Book book = new Book();

    private ModelWorkbook(BaseCase base) {
        this.base = base;
        project = base.project();
        workings = new Workings(project, rowsForCycles());
        settings = new SettingCells(workings);
    }

    public static Checked<Export> of(ExportSource material) {
        Progress progress = material.work().progress();
        return live(material).then(book -> {
            Problems problems = new Problems();

            ResultFiles.dsa(material, problems)
                    .ifPresent(
                            table -> ValueSheets.add(book, "DSA (values)", NOTICE, List.of(table), problems, progress));
            ResultFiles.psa(material, problems).ifPresent(psa -> {
                Project project = material.project();
                String basis = NOTICE + " Seed " + project.psa().seed() + ". " + String.join(" ", psa.cautions());
                List<ResultTable> summaries = ResultFiles.summaries(psa).stream()
                        .map(ResultFiles.Entry::table)
                        .toList();
                ValueSheets.add(book, "PSA (values)", basis, summaries, problems, progress);
                String logs = project.fits().stream().anyMatch(fit -> fit.method() instanceof FitMethod.Survival)
                        ? " A fit's coefficients are on the scale of the sheet Fits: logs where it says so."
                        : "";
                List<ResultTable> draws = List.of(PsaTables.draws(psa.psa()));
                ValueSheets.add(book, "PSA draws (values)", NOTICE + logs, draws, problems, progress);
            });
            return problems.around(Export.of(out -> book.writeTo(out, progress)));
        });
    }

    /** The sheets that recalculate. */
    static Checked<Book> live(ExportSource material) {
        Place whole = Place.of(Place.Part.PROJECT);
        if (material.project().type().isSimulated()) {
            return Checked.error(
                    whole.at("type"),
                    "Excel cannot express a model of the type "
                            + material.project().type().key()
                            + " without macros, as it simulates patients one by one. Export an R script, or the results.");
        }
        if (material.project().remembers()) {
            return Checked.error(
                    Place.of(Place.Part.TRACKER),
                    "The workbook cannot hold a cohort with trackers, which needs a column for each combination of a state and their levels. Export an R script, or the results.");
        }
        return material.baseCase().then(base -> {
            Problems problems = new Problems();
            try {
                return problems.around(
                        new ModelWorkbook(base).build(problems, material.work().progress()));
            } catch (Refusal refusal) {
                problems.add(refusal.problem());
            } catch (Tab.TooLarge tooLarge) {
                problems.error(whole, String.valueOf(tooLarge.getMessage()));
            } catch (Fault fault) {
                problems.error(whole, "Excel could not work out " + fault.origin() + ": " + fault.getMessage() + ".");
            }
            return problems.failure();
        });
    }

    private Book build(Problems problems, Progress progress) {
        PopulationCells population = new PopulationCells(workings);
        if ((long) population.rows().size() * project.strategies().size() > MOST_RUNS) {
            throw new Refusal(
                    Place.of(Place.Part.POPULATION),
                    "Each strategy needs a sheet for each of the population's "
                            + Numbers.count(population.rows().size()) + " rows, and the limit is " + MOST_RUNS
                            + " in all. Gather the rows into fewer, with weights.");
        }
        for (int strategy = 0; strategy < project.strategies().size(); strategy++) {
            for (int row : population.rows()) {
                progress.stopIfCancelled();
                runs.add(new RunModel(new StrategyCells(workings, strategy, row), settings));
            }
        }
        ParametersSheet parameters = new ParametersSheet(workings, runs, problems);
        TotalsSheet totals = new TotalsSheet(workings, runs, population);
        ChecksSheet checks = new ChecksSheet(workings);
        Tab results = book.add("Results");
        InputSheets inputs = new InputSheets(workings, book);
        inputs.settings(settings, runs.get(0));
        parameters.layOut(book.add("Parameters"));
        inputs.rest(runs);
        totals.layOut(book.add("Totals"));
        for (RunModel run : runs) {
            progress.stopIfCancelled();
            new RunSheets(run, book).layOut();
        }
        checks.layOut(book.add("Checks"));
        new ResultsSheet(workings, base, totals, checks, settings.wtp()).layOut(results);
        List<CellBlock> blocks = workings.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            blocks.get(i).write(progress);
            progress.report(i + 1, blocks.size());
        }
        compare(totals);
        checks.requireAllPass();
        return book;
    }

    /** Where parameters set the horizon, changing them must have some room to lengthen it. */
    private int rowsForCycles() {
        if (!project.type().hasStates()) {
            return 0;
        }
        boolean mayChange = Stream.of(
                        project.settings().horizon(), project.settings().cycleLength())
                .anyMatch(formula -> !project.functions().isEmpty()
                        || !Syntax.of(formula).names().isEmpty());
        return base.cycles() + (mayChange ? Math.max(5, base.cycles() / 4) : 0);
    }

    private void compare(TotalsSheet totals) {
        for (int strategy = 0; strategy < project.strategies().size(); strategy++) {
            for (int outcome = 0; outcome < project.outcomes().size(); outcome++) {
                Place place =
                        Place.of(Place.Part.OUTCOME, outcome, project.outcomes().get(outcome));
                for (Breakdown.Basis basis : Breakdown.Basis.values()) {
                    double own = base.breakdown(strategy).total(outcome, basis);
                    double sheet =
                            Evaluator.number(totals.outcome(strategy, outcome, basis == Breakdown.Basis.DISCOUNTED));
                    if (!(Math.abs(sheet - own) <= AGREEMENT * Math.abs(own) + 1e-12 * base.people())) {
                        throw new Refusal(
                                place,
                                "Under " + project.strategies().get(strategy).name()
                                        + ", Excel's arithmetic would give "
                                        + Numbers.exact(sheet) + " where Sojourn gives " + Numbers.exact(own)
                                        + ". Look for a test or a rounding of two numbers that differ only in their last digits.");
                    }
                }
            }
        }
    }
}
