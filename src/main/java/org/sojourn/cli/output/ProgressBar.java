package org.sojourn.cli.output;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import org.sojourn.core.model.Progress;

/** A bar on the terminal for work that takes more than a moment. Closing it wipes it. */
public final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long PAUSE_NANOS = 250_000_000;

    private final PrintWriter terminal;
    private final boolean visible;
    private final long start = System.nanoTime();
    private long lastDrawn = start;
    private int drawnLength;

    public ProgressBar(PrintWriter terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    /** Java 22 gives a console to redirected output too, and added a method to tell. */
    public static boolean hasTerminal() {
        return Optional.ofNullable(System.console())
                .filter(console -> {
                    try {
                        return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
                    } catch (ReflectiveOperationException olderJava) {
                        return true;
                    }
                })
                .isPresent();
    }

    @Override
    public void report(long done, long total) {
        if (visible && done > 0) {
            draw((double) done / total);
        }
    }

    private synchronized void draw(double share) {
        long now = System.nanoTime();
        if (now - lastDrawn >= PAUSE_NANOS) {
            lastDrawn = now;
            int filled = (int) (WIDTH * share);
            String bar = String.format(
                    Locale.ROOT,
                    "[%s%s] %3.0f%%, %.0f s left   ",
                    "#".repeat(filled),
                    " ".repeat(WIDTH - filled),
                    100 * share,
                    (now - start) / 1e9 * (1 - share) / share);
            drawnLength = Math.max(drawnLength, bar.length());
            terminal.print("\r" + bar);
            terminal.flush();
        }
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void close() {
        if (drawnLength > 0) {
            terminal.print("\r" + " ".repeat(drawnLength) + "\r");
            terminal.flush();
        }
    }
}
