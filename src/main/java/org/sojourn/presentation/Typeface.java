package org.sojourn.presentation;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * The type of the window and its charts. Windows and macOS have a narrow one of their own. Linux's usual font is too
 * wide for the pages, so Inter comes with Sojourn.
 */
public final class Typeface {
    private static final String INTER = "Inter";

    private Typeface() {}

    public static boolean isBundled() {
        String system = System.getProperty("os.name");
        return !system.startsWith("Windows") && !system.startsWith("Mac");
    }

    /** The bundled font's files, which each toolkit must be given. */
    public static List<URL> files() {
        return Stream.of("inter/Inter-Regular.otf", "inter/Inter-Bold.otf", "inter/Inter-Italic.otf")
                .map(file -> Objects.requireNonNull(Typeface.class.getResource(file), file))
                .toList();
    }

    /** Makes the family ready for Java 2D, and gives its name. */
    static String load() {
        GraphicsEnvironment graphics = GraphicsEnvironment.getLocalGraphicsEnvironment();
        if (!isBundled()) {
            List<String> installed = List.of(graphics.getAvailableFontFamilyNames());
            return Stream.of("Segoe UI", "Helvetica Neue")
                    .filter(installed::contains)
                    .findFirst()
                    .orElse(Font.SANS_SERIF);
        }
        for (URL file : files()) {
            try (InputStream in = file.openStream()) {
                graphics.registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
            } catch (IOException | FontFormatException failure) {
                // Java copies a font to the temporary folder, which may be full.
                Logger.getLogger(Typeface.class.getName()).log(Level.FINE, "Charts use the system's font", failure);
                return Font.SANS_SERIF;
            }
        }
        return INTER;
    }
}
