package org.sojourn.export.workbook.cell;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sojourn.core.edit.FreeNames;

/** Hands out names that Excel and LibreOffice both accept. They ignore case, and take no name that reads as an address. */
public final class Names {
    private static final Pattern MISREAD =
            Pattern.compile("(?i)[a-z]{1,3}\\d+|[rc]|rc|(r|c|rc)\\d.*|\\d.*|true|false|");
    private static final int LONGEST = 200;

    private final Set<String> taken = new HashSet<>();
    private final Set<String> claimed = new HashSet<>();
    private final Map<String, String> given = new HashMap<>();

    /** These keep their spelling wherever Excel allows it. */
    public Names(List<String> own) {
        own.stream().filter(name -> allowed(name).equals(name)).forEach(name -> of(name, name));
        own.forEach(name -> of(name, name));
    }

    /** The same name each time that the key asks. */
    public String of(String key, String wanted) {
        return given.computeIfAbsent(key, unused -> fresh(wanted));
    }

    /** Whether a name from {@link #of} is still free to stand for one cell. It then no longer is. */
    public boolean claim(String name) {
        return claimed.add(name);
    }

    /** A name that nothing else has. */
    public String fresh(String wanted) {
        return FreeNames.avoiding(
                name -> !taken.add(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)), allowed(wanted));
    }

    private static String allowed(String wanted) {
        String name = wanted.replaceAll("[^A-Za-z0-9_À-ÖØ-öø-žΑ-Ρα-ωΣ-ΩА-я一-龥]", "_");
        name = name.substring(0, Math.min(LONGEST, name.length()));
        return MISREAD.matcher(name).matches() || name.startsWith("_xl") ? "_" + name : name;
    }
}
