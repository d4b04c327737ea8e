package org.sojourn.core.edit.fix;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.project.Project;

/** The fixes for what is doubtful in a fit. */
final class FitFixes {
    private FitFixes() {}

    /** The generalised gamma's special cases, or for another family the one that has no shape. */
    static List<Fix> simpler(Project project, int index) {
        boolean general = FamilyChoice.of(project.fits().get(index))
                .filter(choice -> choice.family() == Family.GENGAMMA)
                .isPresent();
        return (general ? Stream.of(Family.WEIBULL, Family.GAMMA, Family.LOGNORMAL) : Stream.of(Family.EXPONENTIAL))
                .map(family -> new Fix(
                        "Fit the " + family.label(), now -> now.changeFit(index, FamilyChoice.of(family)::applyTo)))
                .toList();
    }

    /** With a new column of texts as the covariate. The old one stays, as conditions and other fits may read it. */
    static Project grouped(Project project, int index, String covariate) {
        Fit fit = project.fits().get(index);
        return Named.find(project.tables(), fit.table())
                .flatMap(table -> table.column(covariate).map(numbers -> {
                    String name = FreeNames.avoiding(table.columnNames()::contains, covariate + "_group");
                    Column.Builder texts = new Column.Builder(name);
                    for (int row = 0; row < numbers.size(); row++) {
                        if (numbers.isEmpty(row)) {
                            texts.addEmpty();
                        } else {
                            texts.addText(covariate + " " + numbers.written(row));
                        }
                    }
                    List<String> covariates =
                            Edits.each(fit.covariates(), (i, one) -> one.equals(covariate) ? name : one);
                    return project.changeTable(
                                    project.tables().indexOf(table),
                                    old -> old.withColumns(Edits.added(old.columns(), texts.build())))
                            .changeFit(index, old -> old.withCovariates(covariates));
                }))
                .orElse(project);
    }
}
