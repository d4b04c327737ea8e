package org.sojourn.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.pages.diagram.DiagramRobot;
import org.sojourn.ui.testing.SheetTestBase;
import org.sojourn.ui.testing.TestDesktop;

/** Takes the steps of "A first model" in the window. With -Dpictures it also remakes the manual's pictures. */
class FirstModelTest extends SheetTestBase {
    private static final int NEW_PARAMETER_ROW = 7;
    private final String page = Docs.text(Docs.FOLDER.resolve("first-model.md"));

    @Test
    void theStepsLeadToTheFiguresThatThePageQuotes() throws IOException {
        openWelcome();
        clickOn(named("Cohort"));
        assertTheIcerIsQuoted();

        goTo("Parameters");
        clickOn(cellAt(NEW_PARAMETER_ROW, 0));
        keys(String.join(
                        "\t",
                        quoted("p_worse"),
                        quoted("Yearly risk of getting worse"),
                        quoted("20%"),
                        quoted("0.1"),
                        quoted("0.3"),
                        quoted("beta(20, 80)"))
                + "\n");
        clickOn(cellAt(NEW_PARAMETER_ROW, 0));
        picture("parameters");

        goTo("Diagram");
        DiagramRobot diagram = new DiagramRobot(this, desktop);
        diagram.addState(quoted("Very sick"), 620, 340);
        clickOn(named("Fit to window"));
        diagram.connect("sick", "Very sick", "p_worse");
        diagram.connect("Very sick", "dead", quoted("hr_to_prob(2, p_die_sick)"));

        goTo("Costs and effects");
        clickOn(cellAt(3, 1));
        keys(quoted("9000") + "\t" + quoted("0.3") + "\n");
        assertTheIcerIsQuoted();
        assertThat(workspace().problems().get()).isEmpty();
        goTo("Diagram");
        clickOn(named("Fit to window"));
        picture("diagram");

        goTo("Probabilistic");
        picture("probabilistic");
    }

    private String quoted(String typed) {
        assertThat(page).contains("`" + typed + "`");
        return typed;
    }

    private void assertTheIcerIsQuoted() {
        settle();
        Matcher icer = Pattern.compile("£[\\d,]+ per QALY").matcher(String.join(" ", textsIn("#answer-strip")));
        assertThat(icer.find()).isTrue();
        assertThat(page).contains(icer.group());
    }

    private void picture(String name) throws IOException {
        settle();
        if (System.getProperty("pictures") != null) {
            Path png = Docs.FOLDER.resolve("pictures/" + name + ".png");
            TestDesktop.snapshot(desktop.window().stage().getScene(), png);
            SmallPicture.shrink(png);
        }
    }
}
