package org.sojourn.ui.settings;

import org.sojourn.core.model.Setting;

/** What the Settings page calls each setting, for other pages to use the same words. */
public final class SettingTitles {
    private SettingTitles() {}

    public static String of(Setting setting) {
        return Wording.of(setting).title();
    }

    /** One of a setting's choices; any other text stays as it is. */
    public static String ofValue(Setting setting, String text) {
        return setting.choices().contains(text) ? Wording.option(setting, text).title() : text;
    }
}
