package org.sojourn.export.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.export.FileNames;
import org.sojourn.export.sheet.Book;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.psa.PsaTables;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.presentation.time.OverTime;
import org.sojourn.presentation.tornado.TornadoFigure;

/** A project's results and data tables, as a workbook with a sheet for each or as CSV files. */
public final class ResultFiles {
    private ResultFiles() {}

    /** A table with the short name of its sheet or file. */
    public record Entry(String name, ResultTable table) {}

    public static Checked<Export> workbook(ExportSource material) {
        return tables(material).then(tables -> {
            Book book = new Book();
            Progress progress = material.work().progress();
            Problems problems = new Problems();
            for (Entry entry : tables) {
                ValueSheets.add(book, entry.name(), "", List.of(entry.table()), problems, progress);
            }
            return problems.around(Export.of(out -> book.writeTo(out, progress)));
        });
    }

    public static Checked<Export> csv(ExportSource material) {
        return tables(material).map(tables -> {
            Map<String, AtomicFile.Content<CsvWriter>> files = new LinkedHashMap<>();
            for (Entry entry : tables) {
                String stem = FileNames.stem(entry.name(), "table");
                String name = stem;
                for (int copy = 2; files.containsKey(name); copy++) {
                    name = stem + "-" + copy;
                }
                files.put(name, entry.table()::writeTo);
            }
            return Export.ofCsv(files, true);
        });
    }

    private static Checked<List<Entry>> tables(ExportSource material) {
        return material.baseCase().then(base -> {
            Problems problems = new Problems();
            List<Entry> tables = baseCase(base);
            dsa(material, problems).ifPresent(table -> tables.add(new Entry("DSA", table)));
            psa(material, problems).ifPresent(results -> {
                tables.addAll(summaries(results));
                tables.add(new Entry("PSA draws", PsaTables.draws(results.psa())));
            });
            base.project()
                    .tables()
                    .forEach(table -> tables.add(new Entry("Table " + table.name(), ResultTable.of(table))));
            return problems.around(tables);
        });
    }

    /** The tornado's table, if any parameter has a range. */
    public static Optional<ResultTable> dsa(ExportSource material, Problems problems) {
        return material.hasRanges()
                ? ExportSource.ifItRuns("DSA", material.dsa(), problems)
                        .map(dsa -> new TornadoFigure(dsa, TornadoFigure.usualQuestion(dsa)).table())
                : Optional.empty();
    }

    public static Optional<PsaResults> psa(ExportSource material, Problems problems) {
        return material.hasUncertainty()
                ? ExportSource.ifItRuns("PSA", material.psa(), problems).map(PsaResults::of)
                : Optional.empty();
    }

    /** The PSA's tables, but for that of its draws. */
    public static List<Entry> summaries(PsaResults results) {
        return List.of(
                new Entry("PSA", PsaTables.totals(results)),
                new Entry("PSA increments", PsaTables.increments(results)),
                new Entry("Acceptability", PsaTables.curves(results)));
    }

    private static List<Entry> baseCase(BaseCase base) {
        Project project = base.project();
        Totals totals = new Totals(base, ReportingBasis.USUAL);
        List<Entry> tables = new ArrayList<>();
        tables.add(new Entry("Base case", Comparison.of(base).table()));
        tables.add(new Entry("By outcome", totals.byOutcome()));
        if (project.type().hasStates()) {
            for (Measure measure : Measure.all(project)) {
                tables.add(new Entry("By state " + measure.title(), totals.byState(measure)));
            }
            for (int i = 0; i < project.strategies().size(); i++) {
                tables.add(new Entry(
                        "Trace " + project.strategyTitle(i),
                        new OverTime(base).peopleByState(i, false).table()));
            }
        }
        return tables;
    }
}
