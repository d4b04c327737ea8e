package org.sojourn.ui.testing;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.sojourn.ui.controls.sheet.Sheet;

/** For window tests that work in a {@link Sheet}. */
public abstract class SheetTestBase extends WindowTestBase {
    /** The first sheet of the page in view. */
    protected Sheet sheet() {
        return TestDesktop.onFx(
                () -> (Sheet) desktop.window().stage().getScene().lookup(".sheet"));
    }

    protected Point2D cellAt(int row, int column) {
        Sheet sheet = sheet();
        return TestDesktop.onFx(() -> {
            Rectangle2D cell = sheet.boundsOf(row, column);
            return sheet.localToScreen(cell.getMinX() + 20, cell.getMinY() + cell.getHeight() / 2);
        });
    }

    /** Types as a user would, with a tab or a new line standing for that key, and waits for the results. */
    protected void keys(String text) {
        for (String part : text.split("(?<=[\t\n])|(?=[\t\n])", -1)) {
            switch (part) {
                case "\t" -> push(KeyCode.TAB);
                case "\n" -> push(KeyCode.ENTER);
                default ->
                    part.chars().forEach(character -> TestDesktop.runOnFx(() -> typeCharacter((char) character)));
            }
        }
        settle();
    }

    /** The event that TestFX's write() sends, without its 50 ms of sleep after each. */
    private void typeCharacter(char character) {
        desktop.window()
                .stage()
                .getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        String.valueOf(character),
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false));
    }
}
