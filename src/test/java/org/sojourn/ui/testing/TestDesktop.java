package org.sojourn.ui.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.sojourn.ui.Desktop;
import org.sojourn.ui.shell.Environment;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.Windows;
import org.sojourn.ui.shell.storage.UserPreferences;
import org.testfx.api.FxToolkit;

/** The real application, headless, with scripted dialogs and a user folder of its own. No analysis counts as slow. */
public final class TestDesktop implements AutoCloseable {
    public final FakeDialogs dialogs = new FakeDialogs();
    public final Environment environment;
    public final Windows windows;
    private final TestTasks tasks = new TestTasks();

    public TestDesktop(Path userFolder, int width, int height) {
        startToolkit();
        environment = Desktop.environment(userFolder, tasks.threaded, stage -> dialogs);
        environment.preferences().setWindowSize(new UserPreferences.WindowSize(width, height, false));
        windows = onFx(() -> new Windows(environment, () -> {}));
    }

    /** The newest window. */
    public MainWindow window() {
        List<MainWindow> all = onFx(windows::all);
        return all.get(all.size() - 1);
    }

    /** Whether all background work has ended and handed over its result. */
    public boolean isIdle() {
        return tasks.isIdle();
    }

    /** Waits until all background work has handed over its results, and they are laid out. */
    public void settle() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
        int quietRounds = 0;
        while (quietRounds < 3) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Background work did not end within two minutes");
            }
            boolean idle = onFx(() -> {
                windows.all().forEach(window -> {
                    window.stage().getScene().getRoot().applyCss();
                    window.stage().getScene().getRoot().layout();
                });
                return isIdle();
            });
            quietRounds = idle ? quietRounds + 1 : 0;
            if (!idle) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
        }
    }

    public static <T> T onFx(Callable<T> query) {
        FutureTask<T> task = new FutureTask<>(query);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        try {
            return task.get(120, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            throw new AssertionError(failed.getCause());
        } catch (InterruptedException | TimeoutException stuck) {
            throw new AssertionError(stuck);
        }
    }

    public static void runOnFx(Runnable action) {
        onFx(Executors.callable(action));
    }

    /** Writes a picture of the scene. */
    public static void snapshot(Scene scene, Path png) throws IOException {
        WritableImage image = onFx(() -> scene.snapshot(null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, pixels, 0, width);
        ImageIO.write(copy, "png", png.toFile());
    }

    @Override
    public void close() {
        runOnFx(() -> {
            windows.all().forEach(MainWindow::close);
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        settle();
    }

    private static void startToolkit() {
        try {
            FxToolkit.registerPrimaryStage();
            Platform.setImplicitExit(false);
        } catch (TimeoutException stuck) {
            throw new AssertionError(stuck);
        }
    }
}
