package org.sojourn.export.r;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.resolve.BaseValues;

/** The parts of the script that hold the inputs: parameters, how they are drawn together, the population and tables. */
final class InputSections {
    private final Project project;
    private final RFormulas formulas;

    /** Parameters whose own distribution is not used. */
    private final Set<String> setOtherwise = new HashSet<>();

    InputSections(Project project, RFormulas formulas) {
        this.project = project;
        this.formulas = formulas;
        setOtherwise.addAll(PopulationRows.overriddenIn(project));
        TableInputs.allParameters(project).stream()
                .filter(BaseValues.of(project)::staysAtZero)
                .forEach(cell -> setOtherwise.add(cell.name()));
        project.psa().joint().forEach(joint -> setOtherwise.addAll(joint.members(project.tables())));
    }

    String parameters() {
        StringBuilder script = new StringBuilder(RText.heading("Parameters"))
                .append(
                        "# Each is a formula, and they may stand in any order. In a range or a distribution, base is the value.\n")
                .append("parameters <- list()\n");
        String group = "";
        for (Parameter parameter : TableInputs.allParameters(project)) {
            if (!parameter.group().equals(group)) {
                group = parameter.group();
                script.append('\n').append(RText.comment("== " + (group.isBlank() ? "Others" : group) + " =="));
            }
            String label =
                    parameter.about().label() + (parameter.unit().isBlank() ? "" : " (" + parameter.unit() + ")");
            String about = Entry.described(parameter.about().withLabel(label));
            script.append(about.isEmpty() ? "" : "\n" + about)
                    .append(Entry.assigned("parameters", parameter.name(), RText.call("alist", fields(parameter))));
        }
        return script + "\n" + joint() + correlations() + population();
    }

    private List<String> fields(Parameter parameter) {
        List<String> fields = new ArrayList<>(List.of("value = " + formulas.bare(parameter.value())));
        if (parameter.hasRange()) {
            fields.add("low = " + formulas.bare(parameter.low()) + ", high = " + formulas.bare(parameter.high()));
        }
        if (parameter.distribution().isPresent() && !setOtherwise.contains(parameter.name())) {
            fields.add("distribution = " + formulas.distribution(parameter.distribution()));
        }
        return fields;
    }

    private String joint() {
        return "# Parameters that the PSA draws together, and the correlations of a Gaussian copula over the others.\njoint <- "
                + RText.call("list", project.psa().joint(), this::written) + "\n";
    }

    private String written(Joint joint) {
        Entry entry = new Entry(formulas);
        if (joint instanceof Joint.Samples samples) {
            entry.text("kind", "samples").code("table", formulas.mention(samples.table()));
        } else if (joint instanceof Joint.Dirichlet dirichlet) {
            entry.text("kind", "dirichlet")
                    .code("parameters", RText.texts(dirichlet.parameters()))
                    .code("counts", RText.call("alist", dirichlet.counts(), formulas::bare));
        } else if (joint instanceof Joint.Multinormal normal) {
            List<List<Double>> rows = normal.covariance();
            entry.text("kind", "multinormal")
                    .code("parameters", RText.texts(normal.parameters()))
                    .code("covariance", RText.matrix(rows.size(), (row, column) -> rows.get(row)
                            .get(column)));
        }
        return entry.written();
    }

    private String correlations() {
        List<String> pairs = project.psa().correlations().stream()
                .filter(pair -> !setOtherwise.contains(pair.first()) && !setOtherwise.contains(pair.second()))
                .map(pair -> new Entry(formulas)
                        .code("between", RText.texts(List.of(pair.first(), pair.second())))
                        .code("rho", RText.number(pair.rho()))
                        .written())
                .toList();
        return "correlations <- " + RText.call("list", pairs) + "\n";
    }

    private String population() {
        Population population = project.population();
        if (population == null) {
            return "population <- NULL\n";
        }
        return "\n# Each row of this table sets the parameters that its columns name, whatever is written above.\npopulation <- "
                + new Entry(formulas)
                        .code("table", formulas.mention(population.table()))
                        .text("weight", population.weight())
                        .text("group", population.group())
                        .written()
                + "\n";
    }

    /** Only those that the script uses, so ask for this last. The patients behind a fit stay out of the script. */
    String tables() {
        StringBuilder script = new StringBuilder(RText.heading("Tables")).append("tables <- list()\n");
        for (DataTable table : project.tables()) {
            if (formulas.uses(table.name())) {
                List<String> columns = table.columns().stream()
                        .filter(column -> !column.name().isEmpty())
                        .map(column -> RText.named(column.name(), cells(column)))
                        .toList();
                script.append('\n')
                        .append(Entry.described(table.about()))
                        .append(Entry.assigned("tables", table.name(), RText.call("list", columns)));
            }
        }
        return script.toString();
    }

    private static String cells(Column column) {
        if (column.isNumeric()) {
            return RText.numbers(column.numbers());
        }
        String texts = RText.vector(IntStream.range(0, column.size())
                .mapToObj(row -> column.isEmpty(row) ? "NA" : RText.text(column.written(row)))
                .toList());
        return IntStream.range(0, column.size()).anyMatch(column::isNumber)
                ? "structure(" + texts + ", mixed = TRUE)"
                : texts;
    }
}
