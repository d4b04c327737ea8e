package org.sojourn.ui.controls.sheet;

/**
 * A column's heading and its least width. The sheet widens it to suit its cells.
 *
 * @param stretch its share of any width that is left over
 * @param rightAligned whether the heading stands over numbers
 * @param essential whether its cells wrap to keep it in view even when the sheet scrolls; such columns come first
 */
public record SheetColumn(String title, double width, double stretch, boolean rightAligned, boolean essential) {
    public static SheetColumn of(String title, double width) {
        return new SheetColumn(title, width, 0, false, false);
    }

    public SheetColumn stretching(double share) {
        return new SheetColumn(title, width, share, rightAligned, essential);
    }

    public SheetColumn overNumbers() {
        return new SheetColumn(title, width, stretch, true, essential);
    }

    public SheetColumn keptInView() {
        return new SheetColumn(title, width, stretch, rightAligned, true);
    }
}
