package org.sojourn.core.analysis.psa;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.TreeNode;

/** Tells whether draws made from one project are also those of another. */
public final class Essence {
    private Essence() {}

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

    /** Built up from what matters, so that a new kind of set-up or note does not make old results foreign. */
    private static Project of(Project project) {
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        EnumSet.complementOf(EnumSet.of(Setting.WTP, Setting.CURRENCY, Setting.PATIENTS))
                .forEach(setting -> settings.put(setting, project.settings().text(setting)));
        Map<String, TreeNode> trees = new HashMap<>(project.tree());
        trees.replaceAll((strategy, root) -> bare(root));
        return Project.empty(project.type())
                .withSettings(new Settings(settings))
                .withStrategies(each(project.strategies(), strategy -> strategy.withAbout(About.NONE)))
                .withParameters(
                        each(project.parameters(), parameter -> Parameter.of(parameter.name(), parameter.value())
                                .withDistribution(parameter.distribution())
                                .withStream(parameter.streamName())))
                .withTables(each(project.tables(), table -> table.withAbout(About.NONE)))
                .withFits(each(project.fits(), fit -> fit.withAbout(About.NONE)))
                .withOutcomes(each(project.outcomes(), outcome -> outcome.withAbout(About.NONE)))
                .withStates(each(
                        project.states(), state -> state.withAbout(About.NONE).withPosition(null)))
                .withTransitions(each(
                        project.transitions(),
                        transition -> transition.withAbout(About.NONE).withBend(0)))
                .withTrackers(each(project.trackers(), tracker -> tracker.withAbout(About.NONE)))
                .withTree(trees)
                .withPopulation(project.population())
                .withPsa(project.psa().withDraws(1).withSeed(1));
    }

    private static TreeNode bare(TreeNode node) {
        return node.withAbout(About.NONE).withChildren(each(node.children(), Essence::bare));
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        return items.stream().map(change).toList();
    }
}
