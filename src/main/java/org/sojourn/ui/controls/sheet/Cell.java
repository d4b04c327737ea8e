package org.sojourn.ui.controls.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.edit.Things;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.Typed;

/**
 * What a sheet shows in one cell, and what typing there does.
 *
 * @param text what is edited and copied
 * @param aside grey words at its right, which also serve as the prompt of a blank cell
 * @param place whose problems are marked on it
 * @param writer null if it cannot be changed
 * @param style a class of the stylesheet: {@code code}, {@code muted}, {@code strong}, {@code error}, {@code warning} or the page's own
 */
public record Cell(
        Kind kind,
        String text,
        String aside,
        @Nullable Place place,
        List<String> choices,
        @Nullable Writer writer,
        String style) {
    public static final Cell EMPTY = fixed("");

    /** How it is drawn and edited. */
    public enum Kind {
        TEXT,
        /** Stands to the right. A number typed as {@code £1,200} reaches the writer as {@code 1200}. */
        NUMBER,
        /** As a number, with the formula editor and the value beside it. */
        FORMULA,
        CHOICE,
        /** In the first column, makes the whole row a heading. */
        HEADING
    }

    /** Makes the edit that typing stands for. Blank text clears the cell. An error refuses the edit and is shown. */
    public interface Writer {
        Checked<Project> write(Project project, String typed);
    }

    public static Cell fixed(String text) {
        return new Cell(Kind.TEXT, text, "", null, List.of(), null, "");
    }

    public static Cell fixedNumber(String text) {
        return new Cell(Kind.NUMBER, text, "", null, List.of(), null, "");
    }

    public static Cell heading(String text) {
        return new Cell(Kind.HEADING, text, "", null, List.of(), null, "");
    }

    public static Cell text(String text, Writer writer) {
        return new Cell(Kind.TEXT, text, "", null, List.of(), writer, "");
    }

    public static Cell number(String text, Writer writer) {
        return new Cell(Kind.NUMBER, text, "", null, List.of(), writer, "");
    }

    /** The writer is given one of the choices, spelt as it is here, or blank. */
    public static Cell choice(String text, List<String> choices, Writer writer) {
        return new Cell(Kind.CHOICE, text, "", null, List.copyOf(choices), writer, "");
    }

    /** The formula at a place of the project. */
    public static Cell formula(Project project, Place place) {
        return formula(
                place,
                FormulaPlaces.get(project, place),
                (now, typed) -> Checked.of(FormulaPlaces.set(now, place, Formula.of(typed))));
    }

    public static Cell formula(Place place, Formula formula, Writer writer) {
        return new Cell(Kind.FORMULA, formula.text(), "", place, List.of(), writer, "");
    }

    /** The name of the thing at a place: typing renames it everywhere. */
    public static Cell name(Project project, Place thing) {
        return text(Things.at(project, thing).map(Named::name).orElse(""), (now, typed) -> Rename.of(now, thing, typed))
                .at(thing.at("name"));
    }

    public Cell at(Place place) {
        return new Cell(kind, text, aside, place, choices, writer, style);
    }

    public Cell withAside(String aside) {
        return new Cell(kind, text, aside, place, choices, writer, style);
    }

    public Cell styled(String style) {
        return new Cell(kind, text, aside, place, choices, writer, style);
    }

    public boolean isEditable() {
        return writer != null;
    }

    boolean takesNumbers() {
        return kind == Kind.NUMBER || kind == Kind.FORMULA;
    }

    /** What its editor opens with. A line of text would drop a line's end, and run two words together. */
    String toEdit() {
        String spelt = takesNumbers() ? Typed.spelt(text) : text;
        return kind == Kind.FORMULA ? spelt : CellText.inOneLine(spelt);
    }
}
