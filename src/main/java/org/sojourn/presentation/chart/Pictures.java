package org.sojourn.presentation.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.sojourn.io.AtomicFile;
import org.w3c.dom.Element;

/** Turns a drawing into an image, PNG or SVG. Sizes are in points; a scale of 2 gives two pixels to each. */
public final class Pictures {
    private Pictures() {}

    public static BufferedImage image(Drawing drawing, double width, double height, double scale) {
        BufferedImage image = new BufferedImage(
                Math.max(1, (int) Math.ceil(width * scale)),
                Math.max(1, (int) Math.ceil(height * scale)),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(scale, scale);
            drawing.paint(smooth(graphics), width, height);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    public static byte[] png(Drawing drawing, double width, double height, double scale) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(drawing, width, height, scale), "png", out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** An {@code svg} element that is a file by itself, and can also stand beside others in a page. Text stays text. */
    public static String svg(Drawing drawing, double width, double height) {
        StringWriter out = new StringWriter();
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(3);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            Dimension size = new Dimension((int) Math.ceil(width), (int) Math.ceil(height));
            graphics.setSVGCanvasSize(size);
            drawing.paint(smooth(graphics), width, height);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
            // Not escaped, as Batik would write each half of a surrogate pair as a character of its own.
            graphics.stream(root, out, false, false);
        } catch (IOException | ParserConfigurationException failure) {
            throw new IllegalStateException("The drawing could not be written as SVG", failure);
        }
        String svg = out.toString().replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
        return svg.substring(svg.indexOf("<svg"))
                .replaceAll("(id=\"|url\\(#)clipPath", "$1c" + Integer.toHexString(svg.hashCode()) + "-")
                .replaceAll(
                        "font-family=\"(?!'?monospace)[^\"]*\"",
                        "font-family=\"Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif\"");
    }

    /** At three pixels a point, which is enough for print. */
    public static void savePng(Path file, Drawing drawing, double width, double height) throws IOException {
        byte[] png = png(drawing, width, height, 3);
        AtomicFile.write(file, out -> out.write(png));
    }

    public static void saveSvg(Path file, Drawing drawing, double width, double height) throws IOException {
        String svg = svg(drawing, width, height);
        AtomicFile.writeText(file, out -> out.write(svg));
    }

    /** Text is measured alike wherever it is drawn, so the window and a page lay a chart out alike. */
    public static Graphics2D smooth(Graphics2D graphics) {
        graphics.setRenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
                RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
        return graphics;
    }
}
