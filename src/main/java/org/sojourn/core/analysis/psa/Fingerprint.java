package org.sojourn.core.analysis.psa;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Rewriter;

/** Tells whether draws made from one project are also those of another. */
public final class Fingerprint {
    private Fingerprint() {}

    /** Whether they agree in all that a draw's results depend on, but for the seed and the number of patients, which a run may choose. */
    public static boolean isSame(Project one, Project other) {
        return of(one).equals(of(other));
    }

    /** The project as it would be with the seed, draws and patients that another was run with. */
    public static Project runLike(Project project, Project run) {
        return project.withPsa(project.psa()
                        .withDraws(run.psa().draws())
                        .withSeed(run.psa().seed()))
                .withSetting(Setting.PATIENTS, run.settings().given().getOrDefault(Setting.PATIENTS, ""));
    }

    /** Without what is marked as aside. Any other key counts, so draws are never taken for those of a changed model. */
    private static Project of(Project project) {
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        EnumSet.complementOf(EnumSet.of(Setting.WTP, Setting.CURRENCY, Setting.PATIENTS))
                .forEach(setting -> settings.put(setting, project.settings().text(setting)));
        return Traversal.of(project, Rewriter.without(Rewriter.Aside.values())).withSettings(new Settings(settings));
    }
}
