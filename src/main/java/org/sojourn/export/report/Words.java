package org.sojourn.export.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Figure;

/** The small phrases that a report's sentences and cells are made of. */
final class Words {
    private static final int MOST_DESCRIBED_ROWS = 6;

    private Words() {}

    /** Without those that are blank. */
    static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(separator));
    }

    static String titles(List<? extends Named> items) {
        return Phrases.listed(items.stream().map(Named::title).toList());
    }

    /** With a full stop, unless it is blank or has its own ending. */
    static String sentence(String text) {
        return text.isBlank() || ".?!".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
    }

    /** {@code 20 years}, {@code 3 months}, {@code 1 week}. */
    static String span(double years) {
        for (TimeUnit unit : years < 1 ? TimeUnit.values() : new TimeUnit[] {TimeUnit.YEARS}) {
            double count = years * unit.perYear();
            if (count > 0.5 && Math.abs(count - Math.rint(count)) < 1e-9) {
                return Numbers.count(
                        Math.round(count), unit.key().substring(0, unit.key().length() - 1));
            }
        }
        return Numbers.brief(years) + " years";
    }

    static String problem(Project project, Problem problem) {
        Place place = problem.place();
        return place.field().isEmpty() && (place.part() == Place.Part.PROJECT || place.part() == Place.Part.REPORT)
                ? problem.message()
                : Titles.problem(project, problem);
    }

    /** A thing's label, above the name that formulas know it by. */
    static Entry named(Named item) {
        return Entry.of(item.title(), item.title().equals(item.name()) ? "" : item.name());
    }

    static Entry source(About about) {
        return about.source().isBlank() ? Entry.of(about.notes()) : Entry.of(about.source(), about.notes());
    }

    static String sourceSentences(About about) {
        return joined(
                " ", about.source().isBlank() ? "" : "Source: " + sentence(about.source()), sentence(about.notes()));
    }

    /** A line for each, as {@code name = formula}. */
    static String assignments(Map<String, Formula> formulas) {
        return formulas.entrySet().stream()
                .map(one -> one.getKey() + " = " + one.getValue().text())
                .collect(Collectors.joining("\n"));
    }

    /** A chart for those who cannot see it: what it is, with its numbers where they are few. */
    static String description(String caption, Figure figure) {
        ResultTable data = figure.table();
        String numbers = data.rows().size() > MOST_DESCRIBED_ROWS
                ? ""
                : IntStream.range(0, data.rows().size())
                        .mapToObj(row -> IntStream.range(0, data.headings().size())
                                .mapToObj(column -> data.headers().get(column) + ": "
                                        + data.texts(row).get(column))
                                .collect(Collectors.joining(", ", "", ".")))
                        .collect(Collectors.joining(" "));
        return joined(" ", "Chart: " + sentence(caption), sentence(figure.subtitle()), numbers);
    }
}
