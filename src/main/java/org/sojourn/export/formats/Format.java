package org.sojourn.export.formats;

import org.sojourn.core.model.problem.Checked;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;

/**
 * One thing that a project can be exported as.
 *
 * @param key what follows {@code --to}
 * @param title as in the Export menu
 * @param extension of its files, without a dot
 * @param suffix what a suggested file name has after the project's title, such as {@code -report}
 */
public record Format(String key, String title, String extension, String suffix, Exporter exporter) {

    /** Does the work of an export, short of touching the disk. What the format cannot hold is an error that names it. */
    @FunctionalInterface
    public interface Exporter {
        Checked<Export> prepare(ExportSource material);
    }
}
