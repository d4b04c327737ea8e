package org.sojourn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import org.sojourn.Main;
import org.sojourn.core.engine.Model;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.LiveValues;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/**
 * A view only binds controls to a view-model. A view is any class that uses a control, with all that is nested in it.
 * That view-models evaluate nothing on the FX thread is asserted as they run; see {@link EveryPageTest}.
 */
class ViewsTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    private static final JavaClasses TESTS = new ClassFileImporter()
            .importUrl(ViewsTest.class.getProtectionDomain().getCodeSource().getLocation());
    private static final List<JavaClass> BAD = TESTS.stream()
            .filter(type -> outermost(type).equals(ViewsTest.class.getName())
                    && type.getName().contains("Bad"))
            .toList();

    private static final Pattern EDITS = Pattern.compile(
            ".*[.]workspace[.](Document[.]edit.*|Workspace[.](edit.*|analysis|projectAnalysis)|Analysis[.](setJob|<init>))");
    private static final Pattern EVALUATES = Pattern.compile(
            "org[.]sojourn[.](core[.](resolve[.].*|engine[.](Model|run[.]Work)|formula[.](graph[.].*|Resolver)|edit[.]fix[.]Fixes)|ui[.]controls[.]formula[.]Evaluator)");

    @Test
    void noViewEditsTheDocumentOrMakesAnAnalysis() {
        assertThat(edits(views(SOURCE))).isEmpty();
        assertThat(edits(views(BAD))).hasSize(3);
    }

    @Test
    void noViewUsesWhatEvaluatesFormulas() {
        assertThat(evaluations(views(SOURCE))).isEmpty();
        assertThat(evaluations(views(BAD))).isNotEmpty();
        // A lambda's parameter leaves no trace, so the one way to be handed an Evaluator is ruled out too.
        assertThat(views(SOURCE).stream().flatMap(view -> view.getAccessesFromSelf().stream()))
                .noneMatch(access -> access.getTargetOwner().isEquivalentTo(LiveValues.Asker.class)
                        && access.getName().equals("ask"));
    }

    @Test
    void noViewModelHoldsAControl() {
        assertThat(views(SOURCE)).isNotEmpty().noneMatch(ViewsTest::isViewModel);
    }

    @Test
    void everyPageHasAViewModel() {
        List<JavaClass> pages = SOURCE.stream()
                .filter(type -> !type.isInterface() && type.isAssignableTo(Page.class))
                .toList();
        assertThat(pages).hasSameSizeAs(Pages.all()).allMatch(page -> used(page).anyMatch(ViewsTest::isViewModel));
    }

    @Test
    void everyViewModelIsTestedWithoutAWindow() {
        assertThat(SOURCE.stream().filter(ViewsTest::isViewModel)).isNotEmpty().allSatisfy(model -> {
            JavaClass test = TESTS.get(model.getName() + "Test");
            assertThat(used(test)).contains(TESTS.get(Workspaces.class)).anyMatch(type -> type.getName()
                    .equals(model.getName()));
            assertThat(test.isAssignableTo(WindowTestBase.class))
                    .as(test.getName())
                    .isFalse();
            assertThat(used(test)).noneMatch(type -> isControl(type) || type.isEquivalentTo(TestDesktop.class));
        });
    }

    private static List<String> edits(List<JavaClass> views) {
        return views.stream()
                .flatMap(view -> view.getAccessesFromSelf().stream())
                .filter(access -> EDITS.matcher(access.getTargetOwner().getName() + "." + access.getName())
                        .matches())
                .map(JavaAccess::getDescription)
                .toList();
    }

    private static List<String> evaluations(List<JavaClass> views) {
        return views.stream()
                .flatMap(view -> view.getDirectDependenciesFromSelf().stream())
                .filter(use ->
                        EVALUATES.matcher(outermost(use.getTargetClass())).matches())
                .map(Dependency::getDescription)
                .toList();
    }

    private static List<JavaClass> views(Collection<JavaClass> classes) {
        Set<String> files = classes.stream()
                .filter(type -> used(type).anyMatch(ViewsTest::isControl))
                .map(ViewsTest::outermost)
                .collect(Collectors.toSet());
        return classes.stream().filter(type -> files.contains(outermost(type))).toList();
    }

    private static Stream<JavaClass> used(JavaClass type) {
        return type.getDirectDependenciesFromSelf().stream().map(Dependency::getTargetClass);
    }

    private static boolean isControl(JavaClass type) {
        return type.getPackageName().matches("javafx[.](scene|stage).*") || type.isAssignableTo(Node.class);
    }

    private static boolean isViewModel(JavaClass type) {
        return type.getSimpleName().endsWith("ViewModel");
    }

    private static String outermost(JavaClass type) {
        return type.getName().replaceFirst("[$].*", "");
    }

    /** Breaks each rule, to show that the rules can fail: in a lambda, by a method reference and in a nested class. */
    static final class BadView extends Button {
        BadView(Workspace workspace) {
            setOnAction(event -> workspace.document().edit("Edit", project -> project));
        }

        static BiConsumer<String, UnaryOperator<Project>> editor(Document document) {
            return document::edit;
        }

        static final class Nested {
            Analysis<Model> compile(Workspace workspace) {
                return workspace.projectAnalysis("check", (project, progress) -> Model.compile(project));
            }
        }
    }
}
