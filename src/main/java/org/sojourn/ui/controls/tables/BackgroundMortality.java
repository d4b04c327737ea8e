package org.sojourn.ui.controls.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.edit.Floors;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.lifetable.LifeTables;
import org.sojourn.io.lifetable.Sex;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.formula.Typed;

/** Makes the parameter for death from other causes out of a life table, in the form that the model's type needs. */
public final class BackgroundMortality {
    static final String MIXED = "men and women";
    private static final String GROUP = "Background mortality";
    private static final String USUAL_AGE = "60";

    private final Project project;
    private final DataTable table;

    public BackgroundMortality(Project project, DataTable table) {
        this.project = project;
        this.table = table;
    }

    public static boolean canUse(Project project, DataTable table) {
        return project.type().hasStates() && LifeTables.isLifeTable(table);
    }

    /** Those of the table, after a mix where it has both; empty if it has no column for sex. */
    public List<String> sexes() {
        List<String> sexes = table.column(LifeTables.SEX).stream()
                .flatMap(column -> IntStream.range(0, column.size()).mapToObj(column::written))
                .filter(sex -> !sex.isEmpty())
                .distinct()
                .limit(10)
                .toList();
        return sexes.containsAll(List.of(Sex.MALE.key(), Sex.FEMALE.key())) ? Edits.inserted(sexes, 0, MIXED) : sexes;
    }

    /** A parameter that looks like the starting age, or else a number. */
    public String suggestedAge() {
        return project.parameters().stream()
                .filter(BackgroundMortality::isPlainNumber)
                .map(Parameter::name)
                .filter(name ->
                        name.matches("(?i)((start|starting|initial|baseline)_?)?age(_?(0|start|base|init|initial))?"))
                .findFirst()
                .orElse(USUAL_AGE);
    }

    /** An age that rises with time would be counted twice, as the life table moves on by itself. */
    public Optional<String> objectionToAge(String age) {
        boolean fixed = Named.find(project.parameters(), age.strip())
                .map(BackgroundMortality::isPlainNumber)
                .orElseGet(() -> Typed.number(age)
                        .filter(number -> number.value() >= 0 && number.value() <= 130)
                        .isPresent());
        return fixed
                ? Optional.empty()
                : Optional.of("Give the age at the model's start: a number, or a parameter that holds one.");
    }

    /** What the parameter will be, and where to use it. */
    public String explanation() {
        return switch (project.type()) {
            case PARTITIONED_SURVIVAL ->
                "Makes the population's survival curve. As a floor, it keeps anyone from dying at a lower rate than that.";
            case INDIVIDUAL -> "Makes a survival curve. Use it as the time to death, on the forward clock.";
            default ->
                usesRates()
                        ? "Makes the yearly rate of death in each cycle, as people age. Use it on the transitions to death."
                        : "Makes the probability of death in each cycle, at any cycle length, as people age. Use it on the"
                                + " transitions to death.";
        };
    }

    /** The project with the parameter added last, after any for the age and the share of women. */
    public Project add(String age, String sex) {
        Project changed = project;
        String ageName = age.strip();
        if (Named.indexOf(project.parameters(), ageName) < 0) {
            String years = Typed.formula(age).text();
            changed = with(changed, "start_age", About.NONE.withLabel("Age at the start"), years, "years");
            ageName = lastName(changed);
        }
        String curve = curve(ageName, sex);
        if (sex.equals(MIXED)) {
            changed = with(changed, "share_female", About.NONE.withLabel("Share of women at the start"), "0.5", "");
            String share = lastName(changed);
            curve = "mix(" + curve(ageName, Sex.MALE.key()) + ", " + curve(ageName, Sex.FEMALE.key())
                    + ", weights = c(1 - " + share + ", " + share + "))";
        }
        About about = new About("Death from other causes", "", table.about().source());
        String probability = "compute_surv(" + curve + ", model_time)";
        if (project.type() == ModelType.PARTITIONED_SURVIVAL || project.type() == ModelType.INDIVIDUAL) {
            return with(changed, "background_survival", about, curve, "");
        }
        String rate = "prob_to_rate(" + probability + ", per = cycle_length)";
        return usesRates()
                ? with(changed, "r_death_background", about, rate, "a year")
                : with(changed, "p_death_background", about, probability, "a cycle");
    }

    public boolean canBeFloor() {
        return project.type() == ModelType.PARTITIONED_SURVIVAL;
    }

    /** With the last parameter, a curve, as the least hazard of every state's curve, in place of one made before. */
    public static Project asFloor(Project project) {
        String background = Lexer.writtenName(lastName(project));
        Set<String> earlier = project.parameters().stream()
                .filter(parameter -> parameter.group().equals(GROUP))
                .map(parameter -> Lexer.writtenName(parameter.name()))
                .collect(Collectors.toSet());
        return project.withStates(project.states().stream()
                .map(state -> state.withCurve(
                        Floors.under(state.curve(), background, earlier, Named.names(project.strategies()))))
                .toList());
    }

    private String curve(String age, String sex) {
        boolean coded = table.column(LifeTables.SEX).map(Column::isNumeric).orElse(false);
        String quote = coded ? "" : sex.contains("\"") ? "'" : "\"";
        return "life_table(" + Lexer.writtenName(table.name()) + ", " + Lexer.writtenName(age)
                + (sex.isEmpty() ? "" : ", sex = " + quote + sex + quote) + ")";
    }

    private boolean usesRates() {
        return project.transitions().stream().anyMatch(move -> move.kind() == Transition.Kind.RATE);
    }

    private static Project with(Project project, String stem, About about, String value, String unit) {
        Parameter parameter = Parameter.of(FreeNames.forValue(project, stem), Formula.of(value))
                .withAbout(about)
                .withUnit(unit)
                .withGroup(GROUP);
        return project.withParameters(Edits.added(project.parameters(), parameter));
    }

    static String lastName(Project project) {
        return project.parameters().get(project.parameters().size() - 1).name();
    }

    private static boolean isPlainNumber(Parameter parameter) {
        return TypedNumber.read(parameter.value().text(), DecimalMark.POINT).isPresent();
    }
}
