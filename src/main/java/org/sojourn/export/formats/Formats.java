package org.sojourn.export.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.export.r.RScript;
import org.sojourn.export.report.Reports;
import org.sojourn.export.tables.ParameterWorkbook;
import org.sojourn.export.tables.PsaFiles;
import org.sojourn.export.tables.ResultFiles;
import org.sojourn.export.workbook.ModelWorkbook;

/** The list of formats, in the order of the Export menu. The command, the menu and the benchmark all follow it. */
public final class Formats {
    private Formats() {}

    public static List<Format> all() {
        List<Format> all = new ArrayList<>();
        all.add(new Format("xlsx", "Excel model with live formulas", "xlsx", "", ModelWorkbook::of));
        all.add(new Format("r", "R script", "R", "", RScript::of));
        all.add(new Format("html", "Report as a web page", "html", "-report", Reports::html));
        all.add(new Format("docx", "Report for Word", "docx", "-report", Reports::word));
        all.add(new Format("results", "Results and tables for Excel", "xlsx", "-results", ResultFiles::workbook));
        all.add(new Format("csv", "Results and tables as CSV", "csv", "", ResultFiles::csv));
        all.add(new Format("savi", "PSA files for SAVI", "csv", "-savi", PsaFiles::of));
        all.add(new Format("bcea", "PSA files for BCEA", "csv", "-bcea", PsaFiles::of));
        all.add(new Format("parameters", "Parameter table to fill in", "xlsx", "-parameters", ParameterWorkbook::of));
        return all;
    }

    public static Optional<Format> withKey(String key) {
        return all().stream()
                .filter(format -> format.key().equalsIgnoreCase(key))
                .findFirst();
    }
}
