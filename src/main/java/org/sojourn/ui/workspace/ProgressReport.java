package org.sojourn.ui.workspace;

/**
 * How far a run has come.
 *
 * @param share from 0 to 1, or -1 before it has said
 */
public record ProgressReport(double share, double secondsLeft) {
    public static final ProgressReport UNKNOWN = new ProgressReport(-1, 0);

    /** Such as {@code about 12 seconds left}; blank while unknown. */
    public String timeLeft() {
        if (share < 0) {
            return "";
        }
        long seconds = Math.round(secondsLeft);
        if (seconds < 2) {
            return "almost done";
        }
        return "about " + (seconds < 90 ? seconds + " seconds" : Math.round(seconds / 60.0) + " minutes") + " left";
    }
}
