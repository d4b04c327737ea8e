package org.sojourn.ui;

import static org.sojourn.ui.workspace.PageEntry.Section.MODEL;
import static org.sojourn.ui.workspace.PageEntry.Section.RESULTS;
import static org.sojourn.ui.workspace.PageEntry.Section.SHARE;

import java.util.ArrayList;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.ui.pages.budget.BudgetPage;
import org.sojourn.ui.pages.calibration.CalibrationPage;
import org.sojourn.ui.pages.checks.ChecksPage;
import org.sojourn.ui.pages.diagram.DiagramPage;
import org.sojourn.ui.pages.fits.FitsPage;
import org.sojourn.ui.pages.information.InformationPage;
import org.sojourn.ui.pages.overtime.OverTimePage;
import org.sojourn.ui.pages.parameters.ParametersPage;
import org.sojourn.ui.pages.partitioned.PartitionedPage;
import org.sojourn.ui.pages.patients.PatientsPage;
import org.sojourn.ui.pages.present.PresentPage;
import org.sojourn.ui.pages.probabilistic.ProbabilisticPage;
import org.sojourn.ui.pages.report.ReportPage;
import org.sojourn.ui.pages.scenarios.ScenariosPage;
import org.sojourn.ui.pages.sensitivity.SensitivityPage;
import org.sojourn.ui.pages.settings.SettingsPage;
import org.sojourn.ui.pages.subgroups.SubgroupsPage;
import org.sojourn.ui.pages.summary.SummaryPage;
import org.sojourn.ui.pages.tables.TablesPage;
import org.sojourn.ui.pages.tornado.TornadoPage;
import org.sojourn.ui.pages.tree.TreePage;
import org.sojourn.ui.pages.values.ValuesPage;
import org.sojourn.ui.workspace.PageEntry;

/** The page list, top to bottom within each section. A project opens on the first page that applies to it. */
public final class Pages {
    private Pages() {}

    public static List<PageEntry> all() {
        List<PageEntry> pages = new ArrayList<>();
        pages.add(PageEntry.of(MODEL, "Diagram", Feather.SHARE_2, DiagramPage::new)
                .forTypes(ModelType::hasTransitions)
                .editing(Part.STATE, Part.TRANSITION, Part.TRACKER));
        pages.add(PageEntry.of(MODEL, PartitionedPage.TITLE, Feather.LAYERS, PartitionedPage::new)
                .forTypes(type -> type == ModelType.PARTITIONED_SURVIVAL)
                .editing(Part.STATE));
        pages.add(PageEntry.of(MODEL, "Decision tree", Feather.GIT_BRANCH, TreePage::new)
                .when(project -> project.type() != ModelType.PARTITIONED_SURVIVAL
                        || !project.tree().isEmpty())
                .editing(Part.TREE));
        pages.add(PageEntry.of(MODEL, "Parameters", Feather.SLIDERS, ParametersPage::new)
                .editing(Part.PARAMETER, Part.FUNCTION, Part.JOINT, Part.CORRELATION)
                .editing(place -> place.part() == Part.PSA && place.field().equals("correlations")));
        pages.add(PageEntry.of(MODEL, "Costs and effects", Feather.GRID, ValuesPage::new)
                .editing(Part.OUTCOME, Part.STRATEGY)
                .editing(ValuesPage::isValue));
        pages.add(PageEntry.of(MODEL, "Data tables", Feather.DATABASE, TablesPage::new)
                .editing(Part.TABLE));
        pages.add(PageEntry.of(MODEL, FitsPage.TITLE, Feather.CROSSHAIR, FitsPage::new)
                .editing(Part.FIT));
        pages.add(PageEntry.of(MODEL, "Calibration", Feather.TARGET, CalibrationPage::new)
                .editing(Part.CALIBRATION));
        pages.add(PageEntry.of(MODEL, "Settings", Feather.SETTINGS, SettingsPage::new)
                .editing(Part.SETTINGS, Part.PROJECT, Part.PSA));
        pages.add(PageEntry.of(RESULTS, "Summary", Feather.AWARD, SummaryPage::new));
        pages.add(PageEntry.of(RESULTS, "Over time", Feather.TRENDING_DOWN, OverTimePage::new)
                .forTypes(ModelType::hasStates));
        pages.add(PageEntry.of(RESULTS, "Patients", Feather.USER, PatientsPage::new)
                .forTypes(ModelType::isSimulated));
        pages.add(PageEntry.of(RESULTS, "Tornado", Feather.ALIGN_CENTER, TornadoPage::new));
        pages.add(PageEntry.of(RESULTS, "Probabilistic", Feather.CLOUD, ProbabilisticPage::new));
        pages.add(PageEntry.of(RESULTS, "Value of information", Feather.SEARCH, InformationPage::new)
                .editing(Part.VALUE_OF_INFORMATION));
        pages.add(PageEntry.of(RESULTS, "Sensitivity", Feather.TRENDING_UP, SensitivityPage::new)
                .editing(Part.SENSITIVITY));
        pages.add(PageEntry.of(RESULTS, "Scenarios", Feather.LAYERS, ScenariosPage::new)
                .editing(Part.SCENARIO));
        pages.add(PageEntry.of(RESULTS, "Subgroups", Feather.USERS, SubgroupsPage::new)
                .editing(Part.POPULATION));
        pages.add(PageEntry.of(RESULTS, "Budget impact", Feather.CREDIT_CARD, BudgetPage::new)
                .editing(Part.BUDGET_IMPACT));
        pages.add(PageEntry.of(SHARE, "Checks", Feather.CHECK_CIRCLE, ChecksPage::new)
                .editing(Part.CHECKS));
        pages.add(PageEntry.of(SHARE, "Report", Feather.FILE_TEXT, ReportPage::new)
                .editing(Part.REPORT));
        pages.add(PageEntry.of(SHARE, "Present", Feather.MONITOR, PresentPage::new)
                .editing(Part.PRESENT));
        return pages;
    }
}
