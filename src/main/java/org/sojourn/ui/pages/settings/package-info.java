/**
 * The Settings page: what holds for the whole model, where the other pages edit its parts. Start at
 * {@link org.sojourn.ui.pages.settings.SettingsPage}.
 */
package org.sojourn.ui.pages.settings;
