package org.sojourn.presentation.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.entity.StandardEntityCollection;
import org.junit.jupiter.api.Test;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.xml.sax.InputSource;

class FigureTest {
    private static final Display POUNDS = new Display("£", "QALYs", "QALY");
    private static final double[] YEARS = {0, 1, 2};

    private static XyChart chart() {
        return new XyChart("Costs", Axis.number("Years"), Axis.money("Cost", POUNDS));
    }

    private static Projection paint(Figure figure, BufferedImage image) {
        Plot plot = Objects.requireNonNull(figure.plot());
        return new PlotPainter(plot, ChartStyle.LIGHT, plot.whole())
                .paint(image.createGraphics(), image.getWidth(), image.getHeight(), "", "");
    }

    private static Optional<String> tip(Figure figure, double x, double y) {
        Projection at = paint(figure, new BufferedImage(600, 400, BufferedImage.TYPE_INT_RGB));
        EntityCollection entities = new StandardEntityCollection();
        Objects.requireNonNull(figure.plot()).tips(at).forEach(entities::add);
        return Optional.ofNullable(entities.getEntity(at.pixelX(x), at.pixelY(y)))
                .map(ChartEntity::getToolTipText);
    }

    @Test
    void marksAreDrawnWhereTheProjectionSaysTheyAre() {
        BufferedImage image = new BufferedImage(600, 400, BufferedImage.TYPE_INT_RGB);
        Projection points = paint(
                chart().point("A", Ink.of(0x112233), 1, 500)
                        .point("B", Ink.of(0x445566), 4, -200)
                        .figure(),
                image);
        assertThat(image.getRGB((int) points.pixelX(4), (int) points.pixelY(-200)) & 0xFFFFFF)
                .isEqualTo(0x445566);

        Projection bars = paint(
                new BarChart("Bars", "Name", List.of("a", "b"), Axis.number("n"))
                        .bars("n", Ink.of(0x112233), new double[] {10, -4})
                        .figure(),
                image);
        assertThat(bars.pixelY(0)).isLessThan(bars.pixelY(1));
        assertThat(image.getRGB((int) bars.pixelX(9.5), (int) bars.pixelY(0)) & 0xFFFFFF)
                .isEqualTo(0x112233);
        assertThat(image.getRGB((int) bars.pixelX(-3.5), (int) bars.pixelY(1)) & 0xFFFFFF)
                .isEqualTo(0x112233);
        assertThat(image.getRGB((int) bars.pixelX(3.3), (int) bars.pixelY(1)) & 0xFFFFFF)
                .isEqualTo(0xFFFFFF);
    }

    @Test
    void aStackedAreaTellsItsOwnValueAndNotTheHeightOfTheStack() {
        Figure figure = chart().area("Drugs", Ink.part(0), YEARS, new double[] {100, 200, 300})
                .area("Care", Ink.part(1), YEARS, new double[] {1000, 2000, 3000})
                .figure();
        assertThat(tip(figure, 1.1, 500)).contains("Years: 1\nDrugs: £200\nCare: £2,000");
        assertThat(figure.table().texts(2)).containsExactly("2", "£300", "£3,000");
    }

    @Test
    void usersWordsStayWordsInSvg() throws Exception {
        String name = "<b>état</b> & \"x\"";
        Figure figure = new XyChart(name + "\u0001", Axis.number("x"), Axis.number("y"))
                .line("one", Ink.TEXT, YEARS, YEARS)
                .figure();
        String svg = Pictures.svg(figure.drawing(ChartStyle.LIGHT), 600, 400);
        var root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement();
        assertThat(root.getAttribute("viewBox")).isEqualTo("0 0 600 400");
        assertThat(root.getTextContent()).contains(name);
        assertThat(root.getElementsByTagName("b").getLength()).isZero();
    }

    @Test
    void aPngHasTheScaleAndTheGroundAskedFor() throws IOException {
        Drawing drawing = chart().line("one", Ink.TEXT, YEARS, YEARS).figure().drawing(ChartStyle.DARK);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Pictures.png(drawing, 300, 200, 2)));
        assertThat(image.getWidth()).isEqualTo(600);
        assertThat(image.getRGB(1, 1)).isEqualTo(ChartStyle.DARK.ground().getRGB());
    }

    @Test
    void oddDataStillGiveAChart() {
        double nan = Double.NaN;
        for (double[] values : new double[][] {
            {0, 0, 0},
            {5, 5, 5 + 1e-15},
            {nan, nan, nan},
            {1, Double.POSITIVE_INFINITY, nan},
            {1e-200, 0, 0},
            {-1e18, 0, 1e18}
        }) {
            Figure figure = chart().line("a", Ink.TEXT, YEARS, values)
                    .line("b", Ink.MUTED, YEARS, values)
                    .add(new Guide("g", 0, 0, 2))
                    .figure();
            Projection projection = paint(figure, new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB));
            Viewport view = projection.view();
            assertThat(Viewport.isWide(view.left(), view.right()) && Viewport.isWide(view.bottom(), view.top()))
                    .as(Arrays.toString(values))
                    .isTrue();
        }
    }

    @Test
    void neighbouringTicksNeverReadAlike() {
        Axis money = Axis.money("", POUNDS);
        assertThat(money.ticks().label(-1_500_000, 500_000)).isEqualTo("-£1.5M");
        assertThat(money.ticks().label(1_000_002, 2)).isEqualTo("£1,000,002");
        assertThat(money.ticks().label(0.15, 0.05)).isEqualTo("£0.15");
        assertThat(Axis.percent("").ticks().label(0.995, 0.005)).isEqualTo("99.5%");
    }

    @Test
    void aNarrowBoxTellsOfItselfAndNotOfItsNeighbour() {
        Figure figure = chart().add(new Marks.Boxes(IntStream.range(0, 200)
                        .mapToObj(i -> new Marks.Box(i, i + 1, 0, 1, Ink.TEXT, "box " + i))
                        .toList()))
                .figure();
        assertThat(tip(figure, 70.5, 0.5)).contains("box 70");
    }

    @Test
    void aDotTellsItsValuesAndEmptyGroundNothing() {
        Figure figure = chart().series("Draws", Ink.TEXT, Series.Look.DOTS, YEARS, new double[] {10, Double.NaN, 30})
                .figure();
        assertThat(tip(figure, 2, 30)).contains("Draws\nYears: 2\nCost: £30");
        assertThat(tip(figure, 1, 20)).isEmpty();
    }

    @Test
    void csvHasEveryNumberInFullInAColumnOfItsOwn() throws IOException {
        StringBuilder csv = new StringBuilder();
        ResultTable.titled("t")
                .text("Strategy")
                .interval("Cost")
                .row(Cell.of("=1+1"), Cell.interval(1234.5678, 1000, 2000, POUNDS::money))
                .row(Cell.of("b"), Cell.NONE)
                .build()
                .writeTo(new CsvWriter(csv));
        assertThat(csv.toString().lines().skip(1)).containsExactly("'=1+1,1234.5678,1000,2000", "b,,,");
    }

    @Test
    void aBarKeepsItsValueWhereThereIsNoRoomPastItsEnd() {
        Figure bars = new BarChart("Net", "Group", List.of("young", "old"), Axis.number("Net"))
                .bars("Net", Ink.part(0), new double[] {987_654, -1_234})
                .figure();
        assertThat(Pictures.svg(bars.drawing(ChartStyle.LIGHT), 300, 240)).contains("987,654", "-1,234");
    }

    @Test
    void longNamesWrapOrGoToALegendRatherThanLoseLetters() {
        String name = "How much longer the drug keeps people well";
        Figure bars = new BarChart("Bars", "Name", List.of(name, "b"), Axis.number("n"))
                .bars("n", Ink.part(0), new double[] {1, 2})
                .figure();
        assertThat(svg(bars, 520)).contains("How much longer", "people well").doesNotContain("…");
        Figure lines = chart().line("Chemotherapy", Ink.part(0), YEARS, new double[] {1, 2, 3})
                .line("New", Ink.part(1), YEARS, new double[] {3, 2, 1})
                .figure();
        assertThat(svg(lines, 340)).contains("Chemotherapy").doesNotContain("…");
    }

    @Test
    void aGuideIsNamedThoughItsEndsAreTaken() {
        Figure figure = chart().add(new Guide("The limit", 0, 0, 105))
                .point("Chemotherapy", Ink.part(0), 0, 0)
                .point("The new drug", Ink.part(1), 1, 100)
                .figure();
        assertThat(svg(figure, 420)).contains("The limit");
    }

    private static String svg(Figure figure, double width) {
        return Pictures.svg(figure.drawing(ChartStyle.LIGHT), width, 300);
    }
}
