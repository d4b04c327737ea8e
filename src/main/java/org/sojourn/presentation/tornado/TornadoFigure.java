package org.sojourn.presentation.tornado;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Tornado;
import org.sojourn.core.analysis.Tornado.Bar;
import org.sojourn.core.analysis.Tornado.Measure;
import org.sojourn.core.analysis.Tornado.Question;
import org.sojourn.core.analysis.Tornado.Reading;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Guide;
import org.sojourn.presentation.chart.Labels.Side;
import org.sojourn.presentation.chart.Marks;
import org.sojourn.presentation.chart.Series;
import org.sojourn.presentation.chart.XyChart;

/** Draws a {@link Tornado}: a bar from the base case to each end of each range, with the result and the value there. */
public final class TornadoFigure {
    private static final Ink LOW = Ink.of(0x44AA99);
    private static final Ink HIGH = new Ink(0x6B63B5, 0x8B83D8);
    private static final Ink THRESHOLD = new Ink(0xCF222E, 0xF85149);
    private static final String CHANGED = "◆ ";

    private final Project project;
    private final Display display;
    private final Tornado tornado;
    private final Point baseRun;
    private final Question question;
    private final DoubleFunction<String> format;

    public TornadoFigure(Dsa dsa, Question question) {
        this.project = dsa.project();
        this.display = Display.of(project);
        this.tornado = Tornado.of(dsa, question);
        this.question = question;
        this.baseRun = dsa.base();
        this.format = question.measure() == Measure.EFFECT
                ? Display::quantity
                : display.moneyAmong(tornado.base().value(question));
    }

    /** On net benefit, or cost where there is no effect, for the best strategy against the first, or for the second if the first is best. */
    public static Question usualQuestion(Dsa dsa) {
        double wtp = dsa.project().settings().wtp();
        int last = dsa.project().strategies().size() - 1;
        int strategy = Math.max(Math.min(1, last), dsa.base().incremental().best(wtp));
        return new Question(
                Display.of(dsa.project()).hasEffect() ? Measure.NET_BENEFIT : Measure.COST, strategy, 0, wtp);
    }

    /** With at most so many parameters; its table has them all. */
    public Figure figure(int most) {
        List<Bar> moving =
                tornado.bars().stream().filter(bar -> tornado.width(bar) > 0).toList();
        if (moving.isEmpty() || (isRatio() && question.isAlone())) {
            return missing();
        }
        List<Bar> shown = moving.stream().limit(most).toList();
        double middle = tornado.position(tornado.base());
        DoubleSummaryStatistics finite = DoubleStream.concat(
                        DoubleStream.of(middle), ends(shown).mapToDouble(tornado::position))
                .filter(Double::isFinite)
                .summaryStatistics();
        double edge = finite.getMax() > 0 ? 1.25 * finite.getMax() : Math.max(1, question.wtp());
        List<String> names =
                shown.stream().map(bar -> bar.swing().parameter().title()).toList();
        XyChart chart = new XyChart(title(), axis(), Axis.categories("", names));
        List<Marks.Box> boxes = new ArrayList<>();
        for (int row = 0; row < shown.size(); row++) {
            addRow(chart, boxes, shown.get(row), row, edge);
        }
        chart.add(new Marks.Boxes(boxes))
                .add(Guide.atX(middle, ""))
                .key("Low end of the range", LOW)
                .key("High end", HIGH);
        boolean changes = ends(shown).anyMatch(tornado::changesQuadrant);
        if (changes) {
            chart.key(CHANGED + "The ICER has changed quadrant", Ink.MUTED.faded());
        }
        double threshold = isRatio()
                ? question.wtp()
                : question.measure() == Measure.NET_BENEFIT && !question.isAlone() ? 0 : Double.NaN;
        if (threshold > finite.getMin() && threshold < finite.getMax()) {
            chart.series("", THRESHOLD, Series.Look.THIN, new double[] {threshold, threshold}, new double[] {
                -0.5, shown.size() - 0.5
            });
            chart.key("Break-even between the two", THRESHOLD);
        }
        return chart.subtitle(subtitle(shown.size(), moving.size()))
                .leastHeight(90 + 22.0 * shown.size())
                .table(table())
                .figure();
    }

    public ResultTable table() {
        boolean simulated = baseRun.noise().isPresent();
        return new Tabulation<>(title() + ErrorNote.inTitle(project), tornado.bars())
                .text("Parameter", bar -> bar.swing().parameter().title())
                .number("Base value", bar -> bar.swing().baseValue(), Display::number)
                .number("Low", bar -> bar.swing().low().value(), Display::number)
                .number("High", bar -> bar.swing().high().value(), Display::number)
                .estimate(
                        "Result at low",
                        simulated,
                        bar -> cell(bar.low(), bar.swing().low().result()))
                .estimate(
                        "Result at high",
                        simulated,
                        bar -> cell(bar.high(), bar.swing().high().result()))
                .number(
                        "Swing",
                        bar -> tornado.changesQuadrant(bar.low()) || tornado.changesQuadrant(bar.high())
                                ? Cell.of("Changes quadrant")
                                : Cell.of(tornado.width(bar), format))
                .build();
    }

    private void addRow(XyChart chart, List<Marks.Box> boxes, Bar bar, int row, double edge) {
        double middle = tornado.position(tornado.base());
        double[] at = Stream.of(bar.low(), bar.high())
                .mapToDouble(tornado::position)
                .map(x -> Double.isFinite(x) ? x : edge)
                .toArray();
        int outer = Math.abs(at[0] - middle) >= Math.abs(at[1] - middle) ? 0 : 1;
        boolean outerIsLeft = at[outer] < middle;
        boolean sameSide = (at[0] - middle) * (at[1] - middle) > 0;
        for (int end : new int[] {outer, 1 - outer}) {
            Reading reading = end == 0 ? bar.low() : bar.high();
            Dsa.End run = end == 0 ? bar.swing().low() : bar.swing().high();
            String value = setting(run, end == 0 ? "low" : "high");
            Ink ink = end == 0 ? LOW : HIGH;
            // Where both ends move the result the same way, the shorter bar lies on the longer, with its words
            // opposite.
            boolean onTop = sameSide && end != outer;
            double half = onTop ? 0.17 : 0.34;
            boolean changed = tornado.changesQuadrant(reading);
            String tip = tip(bar, reading, run.result(), value);
            boxes.add(new Marks.Box(middle, at[end], row - half, row + half, changed ? ink.faded() : ink, tip));
            String words = (changed ? CHANGED : "") + text(reading) + " at " + value;
            Side side = (end == outer) == outerIsLeft ? Side.LEFT : Side.RIGHT;
            chart.add(new Marks.Note(words, ink.legible(), onTop ? middle : at[end], row, List.of(side)));
        }
    }

    private String tip(Bar bar, Reading reading, Point run, String value) {

        return bar.swing().parameter().title() + " at " + value + " (base "
                + Display.number(bar.swing().baseValue()) + ")\n"
                + measure() + ": " + inFull(reading, run) + "\n"
                + (question.isAlone() ? "Cost" : "Extra cost") + ": " + display.money(reading.cost())
                + (display.hasEffect()
                        ? "\n" + display.extraEffects(question.isAlone()) + ": " + Display.quantity(reading.effect())
                        : "");
    }

    private static String setting(Dsa.End end, String otherwise) {
        return Double.isFinite(end.value()) ? Display.significant(end.value(), 3) : otherwise;
    }

    private Cell cell(Reading reading, Point run) {
        boolean isMisleading =
                isRatio() && reading.quadrant() != Tornado.Quadrant.DEARER_BETTER && tornado.changesQuadrant(reading);
        if (isMisleading || Double.isNaN(reading.value(question))) {
            return Cell.of(text(reading));
        }
        return Cell.withError(reading.value(question), tornado.errorOf(run), format)
                .followedBy(isRatio() && reading.quadrant() == Tornado.Quadrant.CHEAPER_WORSE ? " saved" : "");
    }

    private String inFull(Reading reading, Point run) {
        return (isRatio()
                        ? display.icerCell(reading.cost(), reading.effect(), tornado.errorOf(run))
                        : cell(reading, run))
                .text();
    }

    private String text(Reading reading) {
        if (isRatio() && !reading.quadrant().hasRatio()) {
            return display.icer(reading.cost(), reading.effect());
        }
        return format.apply(reading.value(question))
                + (isRatio() && reading.quadrant() == Tornado.Quadrant.CHEAPER_WORSE ? " saved" : "");
    }

    private Axis axis() {
        String ratio = tornado.base().quadrant() == Tornado.Quadrant.CHEAPER_WORSE
                ? "Cost saved per " + display.effectLost()
                : "Cost per " + display.effect();
        String title = isRatio() ? ratio : measure();
        Axis axis = (question.measure() == Measure.EFFECT ? Axis.quantity(title) : Axis.money(title, display))
                .withMargin(0.3);
        // The room for words to the left of 0 must not read as negative ratios.
        return isRatio()
                ? axis.withTicks((value, step) -> value < 0 ? "" : axis.ticks().label(value, step))
                : axis;
    }

    private String measure() {
        return switch (question.measure()) {
            case NET_BENEFIT -> question.isAlone() ? "Net monetary benefit" : "Extra net benefit";
            case ICER -> "ICER";
            case COST -> question.isAlone() ? "Cost" : "Extra cost";
            case EFFECT -> display.extraEffects(question.isAlone());
        };
    }

    private String title() {
        return measure() + " of " + Names.against(project, question.strategy(), question.versus());
    }

    private String subtitle(int shown, int moving) {
        Reading base = tornado.base();
        int still = tornado.bars().size() - moving;
        return "The dashed line is the base case: "
                + inFull(base, baseRun)
                + (question.measure() == Measure.NET_BENEFIT ? " " + display.at(question.wtp()) : "") + "."
                + ErrorNote.sentence(project)
                + (project.type().isSimulated() ? " Every run has the same patients." : "")
                + (shown < moving ? " These are the widest " + shown + " of " + moving + "." : "")
                + (still == 0
                        ? ""
                        : still == 1
                                ? " One other parameter does not move it."
                                : " " + still + " other parameters do not move it.");
    }

    private Figure missing() {
        if (tornado.bars().isEmpty()) {
            return Figure.missing(
                    "Tornado",
                    "No parameter has a range",
                    "Give parameters a low and a high value on the Parameters page.");
        }
        if (isRatio() && question.isAlone()) {
            return Figure.missing(
                    "Tornado",
                    "An ICER needs two strategies",
                    "Choose a strategy to compare with, or another measure.");
        }
        return isRatio() && !tornado.base().quadrant().hasRatio()
                ? Figure.missing(
                        title(),
                        "There is no ICER: the result is “" + text(tornado.base()) + "” over every range",
                        "Choose net benefit to see which parameters matter most.")
                : Figure.missing(
                        title(),
                        "No range changes this result",
                        "Choose another measure, or give ranges to the parameters that it depends on.");
    }

    private boolean isRatio() {
        return question.measure() == Measure.ICER;
    }

    private static Stream<Reading> ends(List<Bar> bars) {
        return bars.stream().flatMap(bar -> Stream.of(bar.low(), bar.high()));
    }
}
