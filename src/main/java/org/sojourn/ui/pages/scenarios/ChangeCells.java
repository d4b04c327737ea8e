package org.sojourn.ui.pages.scenarios;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.kit.SettingWording;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.NamedChoice;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** What one scenario changes, as a sheet: its parameters, then its settings, then an empty row to add either in. */
final class ChangeCells implements SheetModel {
    /** A parameter, or else a setting. */
    private record Subject(String parameter, @Nullable Setting setting) {
        static Subject of(Setting setting) {
            return new Subject("", setting);
        }

        String title(Project project) {
            return setting == null
                    ? Titles.quoted(TableInputs.allParameters(project), parameter)
                    : SettingWording.of(setting).title();
        }

        String choice(Project project) {
            return setting == null
                    ? NamedChoice.of(TableInputs.allParameters(project), parameter)
                    : title(project) + " (setting)";
        }

        String valueIn(Project project) {
            if (setting == Setting.EFFECT) {
                return project.effectOutcome().map(Outcome::name).orElse("");
            }
            return setting != null
                    ? project.settings().text(setting)
                    : Named.find(TableInputs.allParameters(project), parameter)
                            .map(own -> own.value().text())
                            .orElse("");
        }

        String valueIn(Scenario scenario) {
            return setting != null
                    ? scenario.settings().text(setting)
                    : scenario.parameters()
                            .getOrDefault(parameter, Formula.NONE)
                            .text();
        }

        /** A value as the Settings page words it. */
        String shown(Project project, String value) {
            return setting == null
                    ? value
                    : setting == Setting.EFFECT
                            ? NamedChoice.of(project.outcomes(), value)
                            : SettingWording.ofValue(setting, value);
        }

        /** What the file may hold; empty where anything can be typed. */
        List<String> values(Project project) {
            return setting == null
                    ? List.of()
                    : setting == Setting.EFFECT ? Named.names(project.outcomes()) : setting.choices();
        }

        /** The reverse of {@link #shown}. */
        String stored(Project project, String typed) {
            return values(project).stream()
                    .filter(value -> shown(project, value).equals(typed))
                    .findFirst()
                    .orElse(typed);
        }

        /** A setting with choices and its choice are both phrases, so they stand in quotes. */
        String inBaseCase(Project project) {
            String value = shown(project, valueIn(project));
            return setting != null && setting.form() == Setting.Form.CHOICE
                    ? "“" + title(project) + "” is “" + value + "”"
                    : title(project) + " is " + (value.isEmpty() ? "not set" : value);
        }

        /** Blank text takes the change out. */
        Scenario set(Scenario scenario, String text) {
            return setting != null
                    ? scenario.withSettings(scenario.settings().with(setting, text))
                    : scenario.withParameters(Edits.put(scenario.parameters(), parameter, Formula.of(text)));
        }
    }

    private final Workspace workspace;
    private final ScenariosViewModel model;

    ChangeCells(Workspace workspace, ScenariosViewModel model) {
        this.workspace = workspace;
        this.model = model;
    }

    /** What the scenario's changes replace, in a sentence; blank if there are none. */
    String inBaseCase() {
        Project project = workspace.project();
        String values = changed().stream().map(one -> one.inBaseCase(project)).collect(Collectors.joining("; "));
        return values.isEmpty() ? "" : "In the base case, " + values + ".";
    }

    @Override
    public int rowCount() {
        return changed().size() + 1;
    }

    @Override
    public int rowLimit() {
        return rowCount() + TableInputs.allParameters(workspace.project()).size();
    }

    @Override
    public List<SheetColumn> columns() {
        return List.of(
                SheetColumn.of("Change", 130).stretching(3),
                SheetColumn.of("To", 90).stretching(1).overNumbers());
    }

    @Override
    public Cell cell(int row, int column) {
        List<Subject> changed = changed();
        Optional<Subject> subject = row < changed.size() ? Optional.of(changed.get(row)) : Optional.empty();
        // All writing goes by way of write(), which needs a row's cells together.
        Cell.Writer writer = (project, typed) -> write(project, List.of(new Entry(row, column, typed)));
        if (column == 0) {
            return Cell.choice(
                            subject.map(one -> one.choice(workspace.project())).orElse(""),
                            subjects().stream()
                                    .map(one -> one.choice(workspace.project()))
                                    .toList(),
                            writer)
                    .withAside(subject.isEmpty() ? "add…" : "");
        }

        return subject.map(one -> valueCell(one, writer)).orElseGet(() -> Cell.number("", writer));
    }

    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {
        List<Subject> before = changed();
        Map<Integer, Optional<Subject>> subjects = new TreeMap<>();
        Map<Integer, String> values = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.column() == 0) {
                subjects.put(
                        entry.row(),
                        subjects().stream()
                                .filter(one -> one.choice(project).equals(entry.text()))
                                .findFirst());
            } else {
                subjects.putIfAbsent(
                        entry.row(), before.stream().skip(entry.row()).findFirst());
                values.put(entry.row(), entry.text());
            }
        }
        Scenario scenario = model.scenario().orElse(Scenario.named(""));
        for (Map.Entry<Integer, Optional<Subject>> row : subjects.entrySet()) {
            if (row.getKey() < before.size() && !row.getValue().equals(Optional.of(before.get(row.getKey())))) {
                scenario = before.get(row.getKey()).set(scenario, "");
            }
        }
        for (Map.Entry<Integer, Optional<Subject>> row : subjects.entrySet()) {
            Subject subject = row.getValue().orElse(null);
            String typed = values.get(row.getKey());
            if (subject == null && typed != null && !typed.isEmpty()) {
                return Checked.error(model.place(), "Choose what to change first.");
            }
            if (subject != null) {
                String text = typed != null
                        ? subject.stored(project, typed)
                        : before.contains(subject)
                                ? subject.valueIn(model.scenario().orElseThrow())
                                : subject.valueIn(project);
                if (subject.setting() != null
                        && !text.isEmpty()
                        && !subject.setting().accepts(text)) {
                    return Checked.error(
                            model.place(),
                            SettingWording.of(subject.setting()).title() + " must be " + wanted(subject.setting())
                                    + ", not " + text + ".");
                }
                scenario = subject.set(scenario, text);
            }
        }
        Scenario written = scenario;
        return Checked.of(model.changed(project, old -> written));
    }

    private Cell valueCell(Subject subject, Cell.Writer writer) {
        String text = subject.valueIn(model.scenario().orElseThrow());
        Setting setting = subject.setting();
        if (setting == null) {
            return Cell.formula(model.place().at("parameters", subject.parameter()), Formula.of(text), writer);
        }
        Place place = model.place().at("settings", setting.key());
        Project project = workspace.project();
        List<String> choices = subject.values(project).stream()
                .map(value -> subject.shown(project, value))
                .toList();
        if (!choices.isEmpty()) {
            return Cell.choice(subject.shown(project, text), choices, writer).at(place);
        }
        return switch (setting.form()) {
            case FORMULA -> Cell.formula(place, Formula.of(text), writer);
            case NUMBER, COUNT -> Cell.number(text, writer).at(place);
            case CHOICE, TEXT -> Cell.text(text, writer).at(place);
        };
    }

    private static String wanted(Setting setting) {
        return setting.form() == Setting.Form.CHOICE
                ? "one of "
                        + setting.choices().stream()
                                .map(choice -> SettingWording.ofValue(setting, choice))
                                .collect(Collectors.joining(", "))
                : setting.form() == Setting.Form.COUNT ? "a whole number above 0" : "a number";
    }

    private List<Subject> changed() {
        return model.scenario().stream()
                .flatMap(scenario -> Stream.concat(
                        scenario.parameters().keySet().stream().map(name -> new Subject(name, null)),
                        scenario.settings().given().keySet().stream().map(Subject::of)))
                .toList();
    }

    /** A currency only labels amounts, so another would compare nothing. */
    private List<Subject> subjects() {
        Project project = workspace.project();
        return Stream.concat(
                        TableInputs.allParameters(project).stream()
                                .map(parameter -> new Subject(parameter.name(), null)),
                        Stream.of(Setting.values())
                                .filter(setting -> setting != Setting.CURRENCY
                                        && (setting != Setting.PATIENTS
                                                || project.type().isSimulated()))
                                .filter(setting -> project.type().hasStates()
                                        || setting == Setting.WTP
                                        || setting == Setting.EFFECT)
                                .map(Subject::of))
                .toList();
    }
}
