package org.sojourn.export;

import java.util.Locale;

/** Names that every file system takes. */
public final class FileNames {
    private static final int LONGEST = 60;

    private FileNames() {}

    /** The title's letters and digits in small letters, joined by hyphens. */
    public static String stem(String title, String ifBlank) {
        String stem = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '-');
        return stem.isEmpty()
                ? ifBlank
                : stem.substring(
                        0, stem.offsetByCodePoints(0, Math.min(LONGEST, stem.codePointCount(0, stem.length()))));
    }
}
