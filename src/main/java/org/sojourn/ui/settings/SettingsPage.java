package org.sojourn.ui.settings;

import javafx.scene.Node;
import org.sojourn.ui.kit.CommitField;
import org.sojourn.ui.kit.PageLayout;
import org.sojourn.ui.kit.Ui;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The project's title and description. */
public final class SettingsPage implements Page {
    private final PageLayout view;

    public SettingsPage(Workspace workspace) {
        Document document = workspace.document();
        CommitField title =
                new CommitField("Title", text -> document.edit("Change title", project -> project.withTitle(text)));
        document.follow(project -> title.show(project.title()));
        view = new PageLayout("Settings", Ui.scrolling(Ui.field("Title", title)));
    }

    @Override
    public Node view() {
        return view;
    }
}
