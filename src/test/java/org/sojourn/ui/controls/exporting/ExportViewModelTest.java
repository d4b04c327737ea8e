package org.sojourn.ui.controls.exporting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.Export;
import org.sojourn.export.formats.Format;
import org.sojourn.export.formats.Formats;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.SharedPsa;
import org.sojourn.ui.workspace.Workspace;

class ExportViewModelTest {
    private static final Project PROJECT = Projects.cohort(
            "'settings': {'horizon': 3}, 'psa': {'draws': 10}, 'parameters': [{'name': 'price',"
                    + " 'value': 5, 'distribution': 'gamma(sd = 1)'}], 'states': [{'name': 'alive', 'values': {'cost': 'price', 'qaly': 1}}]");

    private final FakeDialogs dialogs = new FakeDialogs();
    private final Workspace workspace = Workspaces.of(PROJECT, dialogs);

    @TempDir
    Path folder = Path.of("");

    @Test
    void aCurrentPsaIsReusedAndAStaleOneIsNot() {
        List<Psa> used = new ArrayList<>();
        Format spy = new Format(
                "spy", "Spy", "txt", "", material -> material.psa().map(psa -> Export.ofText("" + used.add(psa))));
        SharedPsa.of(workspace).analysis().run();
        Psa shown = SharedPsa.of(workspace).analysis().current().orElseThrow();

        export(spy, "a.txt");
        workspace
                .document()
                .edit("Draws", project -> project.withPsa(project.psa().withDraws(12)));
        export(spy, "a.txt");

        assertThat(used.get(0)).isSameAs(shown);
        assertThat(used.get(1).draws().count()).isEqualTo(12);
    }

    @Test
    void aRefusalIsShown() {
        workspace.document().edit("Type", project -> project.withType(ModelType.MICROSIMULATION));
        export(Formats.withKey("xlsx").orElseThrow(), "a.xlsx");
        assertThat(dialogs.said()).singleElement().asString().contains("Nothing was exported", "microsimulation");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void cancelLeavesNoFile() {
        dialogs.willChoose(folder.resolve("a.xlsx"));
        ExportViewModel export =
                new ExportViewModel(workspace, Formats.withKey("xlsx").orElseThrow());
        export.running().addListener((property, before, now) -> export.cancel());
        export.start();
        assertThat(export.running().get()).isFalse();
        assertThat(dialogs.said()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void filesBesideTheChosenOneAreNotReplacedUnasked() throws IOException {
        Path costs = Files.writeString(folder.resolve("a-costs.csv"), "old");
        export(Formats.withKey("savi").orElseThrow(), "a.csv");
        assertThat(costs).hasContent("old");

        dialogs.willAnswer("Replace");
        export(Formats.withKey("savi").orElseThrow(), "a.csv");
        assertThat(Files.readAllLines(costs)).hasSize(11);
    }

    @Test
    void anImportIsOneEditAndOnlyIfAccepted() throws IOException {
        Path table = Files.writeString(folder.resolve("table.csv"), "Name,Value,Source\nprice,6,A trial\nextra,1,\n");
        dialogs.willChoose(table);
        ParameterTable.read(workspace, changes -> false);
        assertThat(workspace.project()).isEqualTo(PROJECT);

        dialogs.willChoose(table);
        ParameterTable.read(workspace, changes -> true);
        assertThat(workspace.project().parameters().stream()
                        .map(parameter -> parameter.value().text()))
                .containsExactly("6", "1");
        workspace.document().undo();
        assertThat(workspace.project()).isEqualTo(PROJECT);
    }

    private void export(Format format, String name) {
        dialogs.willChoose(folder.resolve(name));
        new ExportViewModel(workspace, format).start();
    }

    @Test
    void aProjectIsNotReplacedWhateverItsName() throws IOException {
        Path project = folder.resolve("a.xlsx");
        ProjectFiles.save(PROJECT, project);
        export(Formats.withKey("xlsx").orElseThrow(), "a.xlsx");
        assertThat(dialogs.said()).singleElement().asString().contains("Nothing was exported", "is a Sojourn project");
        assertThat(ProjectFiles.read(project).orElseThrow()).isEqualTo(PROJECT);
    }
}
