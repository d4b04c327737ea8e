package org.sojourn.export.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.ReportSetup;
import org.sojourn.export.ExportSource;
import org.sojourn.export.report.document.Block;
import org.sojourn.export.report.document.Block.Tone;
import org.sojourn.export.report.document.Grid;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.diagram.Picture;
import org.sojourn.presentation.writer.ResultWriter;

/** A report being written. It numbers what is added, and notes the warnings and where each checklist item is met. */
final class Draft implements ResultWriter {
    static final int MOST_ROWS = 300;
    private static final int MOST_COLUMNS = 9;
    private static final Pattern BLANK_LINE = Pattern.compile("\\R\\h*\\R\\s*");

    private final ExportSource material;
    private final BaseCase base;
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> findings = new ArrayList<>();
    private final Map<Cheers, Set<String>> covered = new EnumMap<>(Cheers.class);
    private final Map<AuthorText, String> placed = new EnumMap<>(AuthorText.class);
    private final Problems warnings = new Problems();
    private final Problems failures = new Problems();
    private int findingsAt = -1;
    private int sections;
    private int subsections;
    private int tables;
    private int figures;

    Draft(ExportSource material, BaseCase base) {
        this.material = material;
        this.base = base;
        warnings.addAll(material.baseCase().problems());
        warnings.addAll(Review.of(project()));
    }

    ExportSource material() {
        return material;
    }

    BaseCase base() {
        return base;
    }

    Project project() {
        return material.project();
    }

    Display display() {
        return Display.of(project());
    }

    /** A fault in one section's writer costs only the rest of that section. */
    void section(ReportSection section, Consumer<Draft> writer) {
        stopIfCancelled();
        heading(section.title());
        try {
            writer.accept(this);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            String message =
                    "The section “" + section.title() + "” could not be finished, through a fault in Sojourn: " + fault;
            caution(message);
            warnings.warning(ReportSetup.PLACE, message);
            failures.warning(ReportSetup.PLACE, message);
        }
    }

    void stopIfCancelled() {
        material.work().progress().stopIfCancelled();
    }

    /** What an analysis found. If it failed, the report says why at this point. */
    <T> Optional<T> take(String analysis, Checked<T> result) {
        if (result.failed()) {
            result.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .ifPresent(error ->
                            caution("The " + analysis + " could not be run. " + Words.problem(project(), error)));
            ExportSource.ifItRuns(analysis, result, failures);
        }
        return warnings.take(result);
    }

    <T> Optional<T> run(String analysis, BiFunction<Model, Work, Checked<T>> job) {
        return take(analysis, job.apply(material.model().orElseThrow(), material.work()));
    }

    /** Of the model, and of all analyses so far. */
    Problems warnings() {
        return warnings;
    }

    /** A warning for each thing that was asked for and is missing. */
    Problems failures() {
        return failures;
    }

    void heading(String text) {
        sections++;
        subsections = 0;
        blocks.add(new Block.Heading(1, here(), text));
    }

    void subheading(String text) {
        stopIfCancelled();
        subsections++;
        blocks.add(new Block.Heading(2, here(), text));
    }

    /** The number of the section or subsection being written. */
    String here() {
        return sections + (subsections == 0 ? "" : "." + subsections);
    }

    @Override
    public void text(String... sentences) {
        paragraph(Tone.PLAIN, Words.joined(" ", sentences));
    }

    @Override
    public void lead(String text) {
        paragraph(Tone.LEAD, text);
    }

    @Override
    public void note(String text) {
        paragraph(Tone.NOTE, text);
    }

    @Override
    public void caution(String text) {
        paragraph(Tone.CAUTION, text);
    }

    /** A blank line starts another. */
    void paragraph(Tone tone, String text) {
        BLANK_LINE
                .splitAsStream(text.strip())
                .filter(part -> !part.isBlank())
                .forEach(part -> blocks.add(new Block.Paragraph(tone, part)));
    }

    void bullets(List<String> items) {
        if (!items.isEmpty()) {
            blocks.add(new Block.Bullets(List.copyOf(items)));
        }
    }

    @Override
    public void finding(String text) {
        lead(text);
        forSummary(text);
    }

    void forSummary(String text) {
        if (!text.isBlank()) {
            findings.add(text + " See section " + here() + ".");
        }
    }

    /** The findings of later sections will stand here. */
    void leaveRoomForFindings() {
        findingsAt = blocks.size();
    }

    /** The author's words under the current heading. */
    void passage(AuthorText passage) {
        String text = project().setups().report().text(passage);
        if (!text.isBlank()) {
            paragraph(Tone.PLAIN, text);
            placed.put(passage, here());
        }
    }

    /** Each that is written, under its own heading. */
    void passages(AuthorText... passages) {
        for (AuthorText passage : passages) {
            if (!project().setups().report().text(passage).isBlank()) {
                subheading(passage.title());
                passage(passage);
            }
        }
    }

    void passages(ReportSection section) {
        passages(Stream.of(AuthorText.values())
                .filter(passage -> passage.section() == section)
                .toArray(AuthorText[]::new));
    }

    Optional<String> placeOf(AuthorText passage) {
        return Optional.ofNullable(placed.get(passage));
    }

    /** Notes that what Sojourn writes under the current heading bears on an item. */
    void covers(Cheers item) {
        covered.computeIfAbsent(item, first -> new LinkedHashSet<>()).add(here());
    }

    List<String> placesOf(Cheers item) {
        return List.copyOf(covered.getOrDefault(item, Set.of()));
    }

    @Override
    public void details(ResultTable table) {}

    @Override
    public void table(ResultTable table) {
        table(Grid.of(table, MOST_ROWS));
        if (table.rows().size() > MOST_ROWS) {
            note("These are the first " + MOST_ROWS + " of "
                    + Numbers.count(table.rows().size(), "row") + ".");
        }
    }

    /** One without rows is left out. */
    void table(Grid grid) {
        stopIfCancelled();
        if (!grid.rows().isEmpty()) {
            grid.split(MOST_COLUMNS).forEach(part -> blocks.add(new Block.Table(++tables, part)));
        }
    }

    /** Its titles move into the caption. One with nothing to draw says why. */
    @Override
    public void figure(String given, Supplier<Figure> source) {
        stopIfCancelled();
        Figure figure = source.get();
        String caption = given.isEmpty() ? figure.title() : given;
        Figure.Gap gap = figure.gap();
        if (gap != null) {
            note("“" + caption + "” is not drawn. " + Words.sentence(gap.why()));
            return;
        }
        double width = Block.Illustration.PAGE_WIDTH;
        Figure bare = new Figure("", "", figure.plot(), figure.table(), null, figure.leastHeight());
        blocks.add(new Block.Illustration(
                ++figures,
                Words.sentence(caption),
                Words.sentence(figure.subtitle()),
                Words.description(caption, figure),
                bare.drawing(ChartStyle.LIGHT),
                width,
                figure.leastHeight() > 0 ? figure.leastHeight() + 20 : width / 2));
    }

    void picture(String caption, String remark, String description, Picture picture) {
        blocks.add(new Block.Illustration(
                ++figures, Words.sentence(caption), remark, description, picture, picture.width(), picture.height()));
    }

    List<Block> finish() {
        List<Block> all = new ArrayList<>(blocks);
        if (findingsAt >= 0 && !findings.isEmpty()) {
            all.add(findingsAt, new Block.Bullets(List.copyOf(findings)));
        }
        return List.copyOf(all);
    }
}
