package org.sojourn.export.report.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.IRunBody;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import org.sojourn.core.engine.run.Work;
import org.sojourn.export.report.document.Block.Illustration;
import org.sojourn.presentation.chart.Pictures;

/** A report as a Word document on A4. Its look is all in named styles, so that a house style can replace it. */
public final class WordWriter {
    // In twentieths of a point.
    private static final int PAGE_WIDTH = 11906;
    private static final int PAGE_HEIGHT = 16838;
    private static final int MARGIN = 1134;
    private static final int TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;

    private static final double TALLEST_PICTURE_POINTS = 620;
    /** About 215 to the inch on the page. */
    private static final double PIXELS_PER_POINT = 2;

    private final XWPFDocument document;
    private final Map<Integer, byte[]> pictures;
    private final BigInteger bulletList;
    private boolean afterTable;

    private WordWriter(XWPFDocument document, Map<Integer, byte[]> pictures) throws XmlException {
        this.document = document;
        this.pictures = pictures;
        document.createStyles()
                .setStyles(StylesDocument.Factory.parse(Resources.text("styles.xml"))
                        .getStyles());
        XWPFNumbering lists = document.createNumbering();
        bulletList = lists.addNum(lists.addAbstractNum(
                new XWPFAbstractNum(NumberingDocument.Factory.parse(Resources.text("numbering.xml"))
                        .getNumbering()
                        .getAbstractNumArray(0))));
    }

    public static byte[] write(Report report, Work work) {
        Map<Integer, byte[]> pictures = report.drawn(work, (picture, drawing) -> {
            double scale = PIXELS_PER_POINT * Math.min(1, 2 * Illustration.PAGE_WIDTH / picture.width());
            return Pictures.png(drawing, picture.width(), picture.height(), scale);
        });
        try (XWPFDocument document = new XWPFDocument()) {
            WordWriter writer = new WordWriter(document, pictures);
            writer.top(report);
            for (Block block : report.blocks()) {
                work.progress().stopIfCancelled();
                writer.block(block);
            }
            writer.pages(report);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.write(bytes);
            return bytes.toByteArray();
        } catch (IOException | XmlException | InvalidFormatException fault) {
            throw new IllegalStateException("The Word document could not be put together", fault);
        }
    }

    private void top(Report report) {
        document.getProperties().getCoreProperties().setTitle(PlainText.inOneLine(report.title()));
        document.getProperties().getCoreProperties().setCreator("Sojourn");
        WordText.add(paragraph("Title"), report.title());
        WordText.add(paragraph("Subtitle"), report.subtitle());
        for (Report.Fact fact : report.facts()) {
            XWPFParagraph line = paragraph("Fact");
            XWPFRun label = WordText.add(line, fact.label());
            label.setBold(true);
            label.addTab();
            WordText.add(line, fact.text());
        }
        WordText.add(paragraph("TOCHeading"), "Contents");
        List<Block.Heading> contents = report.contents();
        for (int i = 0; i < contents.size(); i++) {
            XWPFParagraph line = paragraph("TOC1");
            if (i == 0) {
                // Links without page numbers, as only the program that lays out the pages knows those.
                WordText.openField(line, "TOC \\o \"1-1\" \\h \\n");
            }
            CTHyperlink link = line.getCTP().addNewHyperlink();
            link.setAnchor(contents.get(i).anchor());
            numbered(new XWPFRun(link.addNewR(), (IRunBody) line), contents.get(i));
            if (i == contents.size() - 1) {
                WordText.closeField(line);
            }
        }
    }

    private void block(Block block) throws IOException, InvalidFormatException {
        if (block instanceof Block.Heading heading) {
            heading(heading);
        } else if (block instanceof Block.Paragraph text) {
            XWPFParagraph paragraph = paragraph(
                    switch (text.tone()) {
                        case PLAIN -> "BodyText";
                        case LEAD -> "Lead";
                        case NOTE -> "Note";
                        case CAUTION -> "Caution";
                    });
            if (afterTable && text.tone() != Block.Tone.NOTE) {
                paragraph.setSpacingBefore(200);
            }
            WordText.add(paragraph, text.text());
        } else if (block instanceof Block.Bullets bullets) {
            for (String item : bullets.items()) {
                XWPFParagraph line = paragraph("ListBullet");
                line.setNumID(bulletList);
                WordText.add(line, item);
            }
        } else if (block instanceof Block.Table table) {
            XWPFParagraph caption =
                    caption("Table", table.number(), table.grid().caption());
            caption.setKeepNext(true);
            caption.setSpacingBefore(240);
            WordTable.add(document, table.grid(), TEXT_WIDTH);
        } else {
            illustration((Illustration) block);
        }
        afterTable = block instanceof Block.Table;
    }

    private void heading(Block.Heading heading) {
        XWPFParagraph paragraph = paragraph("Heading" + heading.level());
        if (heading.number().equals("1")) {
            paragraph.setPageBreak(true);
        }
        BigInteger id = BigInteger.valueOf(document.getParagraphs().size());
        CTBookmark bookmark = paragraph.getCTP().addNewBookmarkStart();
        bookmark.setName(heading.anchor());
        bookmark.setId(id);
        numbered(paragraph.createRun(), heading);
        paragraph.getCTP().addNewBookmarkEnd().setId(id);
    }

    private static void numbered(XWPFRun run, Block.Heading heading) {
        run.setText(heading.number());
        run.addTab();
        run.setText(PlainText.inOneLine(heading.text()));
    }

    private void illustration(Illustration picture) throws IOException, InvalidFormatException {
        double scale = Math.min(
                TEXT_WIDTH / 20.0 / Math.max(Illustration.PAGE_WIDTH, picture.width()),
                TALLEST_PICTURE_POINTS / picture.height());
        XWPFRun run = paragraph("Picture").createRun();
        run.addPicture(
                new ByteArrayInputStream(Objects.requireNonNull(pictures.get(picture.number()))),
                PictureType.PNG,
                "figure-" + picture.number() + ".png",
                Units.toEMU(scale * picture.width()),
                Units.toEMU(scale * picture.height()));
        run.getCTR()
                .getDrawingArray(0)
                .getInlineArray(0)
                .getDocPr()
                .setDescr(PlainText.inOneLine(picture.description()));
        WordText.add(caption("Figure", picture.number(), picture.caption()), " " + picture.remark())
                .setBold(false);
    }

    private XWPFParagraph caption(String kind, int number, String text) {
        XWPFParagraph caption = paragraph("Caption");
        WordText.add(caption, kind + " ");
        WordText.addField(caption, "SEQ " + kind + " \\* ARABIC", Integer.toString(number));
        WordText.add(caption, ". " + text);
        return caption;
    }

    private void pages(Report report) {
        if (afterTable) {
            // Word wants a paragraph last.
            paragraph("Note");
        }
        XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        footer.setStyle("Footer");
        WordText.add(footer, report.footer()).addTab();
        WordText.add(footer, "Page ");
        WordText.addField(footer, "PAGE", "1");
        CTSectPr section = document.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(PAGE_WIDTH));
        size.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        BigInteger margin = BigInteger.valueOf(MARGIN);
        margins.setTop(margin);
        margins.setBottom(margin);
        margins.setLeft(margin);
        margins.setRight(margin);
        margins.setHeader(BigInteger.valueOf(MARGIN / 2));
        margins.setFooter(BigInteger.valueOf(MARGIN / 2));
        margins.setGutter(BigInteger.ZERO);
    }

    private XWPFParagraph paragraph(String style) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style);
        return paragraph;
    }
}
