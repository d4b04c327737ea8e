package org.sojourn.ui.pages.fits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.edit.Uses;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/** The scenarios that swap a survival fit for the other families. Each has a fit of its own, named after the first. */
final class FamilyScenarios {
    private FamilyScenarios() {}

    /** Adds, or brings up to date, a fit and a scenario for each family. */
    static Project added(Project before, int index, List<FamilyChoice> families) {
        Project project = behindParameter(before, index);
        Fit fit = project.fits().get(index);
        for (FamilyChoice family : families) {
            String wanted = siblingName(fit, family);
            int existing = Named.indexOf(project.fits(), wanted);
            if (existing < 0 || !isSibling(fit, project.fits().get(existing))) {
                Fit sibling = family.applyTo(fit)
                        .withName(FreeNames.forValue(project, wanted))
                        .withAbout(About.NONE);
                existing = project.fits().size();
                project = project.withFits(Edits.added(project.fits(), sibling));
            }
            String name = project.fits().get(existing).name();
            Scenario scenario = Scenario.named(name)
                    .withAbout(About.NONE.withLabel(fit.title() + ": " + family.label()))
                    .withParameters(
                            swapped(project.withFits(Edits.removed(project.fits(), existing)), fit.name(), name));
            int old = Named.indexOf(project.scenarios(), name);
            project = project.withScenarios(
                    old < 0
                            ? Edits.added(project.scenarios(), scenario)
                            : Edits.changed(project.scenarios(), old, any -> scenario));
        }
        return project;
    }

    /** Changes a fit. Those that were made from it keep to the same data, or their scenarios would compare unlike things. */
    static Project changed(Project project, int index, UnaryOperator<Fit> change) {
        Fit before = project.fits().get(index);
        Fit after = change.apply(before);
        List<Fit> fits = project.fits().stream()
                .map(other -> isSibling(before, other) && after.method() instanceof FitMethod.Survival
                        ? onDataOf(after, other)
                        : other)
                .toList();
        return project.withFits(Edits.changed(fits, index, any -> after));
    }

    private static boolean isSibling(Fit fit, Fit other) {
        return FamilyChoice.of(other)
                        .filter(family -> other.name().equals(siblingName(fit, family)))
                        .isPresent()
                && onDataOf(fit, other).equals(other);
    }

    private static Fit onDataOf(Fit fit, Fit other) {
        return FamilyChoice.of(other)
                .orElseThrow()
                .applyTo(fit)
                .withName(other.name())
                .withAbout(other.about());
    }

    private static String siblingName(Fit fit, FamilyChoice family) {
        return fit.name() + "_" + family.suffix();
    }

    /** The values of the parameters that name the fit, with another name in its place. */
    private static Map<String, Formula> swapped(Project project, String fit, String other) {
        List<Parameter> renamed =
                renamed(project, Named.indexOf(project.fits(), fit), other).parameters();
        Map<String, Formula> values = new LinkedHashMap<>();
        for (int i = 0; i < renamed.size(); i++) {
            if (!renamed.get(i).value().equals(project.parameters().get(i).value())) {
                values.put(renamed.get(i).name(), renamed.get(i).value());
            }
        }
        return values;
    }

    /** A scenario can replace only parameters, so a fit that the model names directly is given one. */
    private static Project behindParameter(Project project, int index) {
        Fit fit = project.fits().get(index);
        if (Uses.of(project, Place.of(Place.Part.FIT, index, fit)).stream()
                .allMatch(use -> use.part() == Place.Part.PARAMETER || use.part() == Place.Part.SCENARIO)) {
            return project;
        }
        String name = FreeNames.forValue(project, fit.name() + "_chosen");
        Project renamed = renamed(project, index, name).withFits(project.fits()).withScenarios(project.scenarios());
        return Parameters.added(
                renamed,
                Parameter.of(name, Formula.of(Lexer.writtenName(fit.name()))).withGroup("Fits"));
    }

    private static Project renamed(Project project, int index, String name) {
        return Rename.of(project, project.placeOf(Place.Part.FIT, index), name).orElseThrow();
    }
}
