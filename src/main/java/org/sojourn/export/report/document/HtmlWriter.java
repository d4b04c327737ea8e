package org.sojourn.export.report.document;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sojourn.core.engine.run.Work;
import org.sojourn.export.report.document.Block.Illustration;
import org.sojourn.presentation.chart.Pictures;

/** A report as one web page that needs no other file and runs no script. */
public final class HtmlWriter {
    private final StringBuilder page = new StringBuilder();
    private final Map<Integer, String> pictures;

    private HtmlWriter(Map<Integer, String> pictures) {
        this.pictures = pictures;
    }

    public static String write(Report report, Work work) {
        HtmlWriter writer = new HtmlWriter(report.drawn(
                work, (picture, drawing) -> PlainText.of(Pictures.svg(drawing, picture.width(), picture.height()))));
        writer.top(report);
        report.blocks().forEach(writer::block);
        writer.page.append("</main>\n");
        writer.element("footer", "", report.footer());
        return writer.page.append("\n</body>\n</html>\n").toString();
    }

    private void top(Report report) {
        page.append(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        page.append("<title>")
                .append(escaped(PlainText.inOneLine(report.title())))
                .append("</title>\n<style>\n");
        page.append(Resources.text("report.css")).append("</style>\n</head>\n<body>\n<header>\n");
        element("h1", "", report.title());
        element("p", "subtitle", report.subtitle());
        page.append("\n<dl>");
        for (Report.Fact fact : report.facts()) {
            element("dt", "", fact.label());
            element("dd", "", fact.text());
        }
        page.append("</dl>\n</header>\n<nav aria-label=\"Contents\"><ol>\n");
        for (Block.Heading heading : report.contents()) {
            page.append("<li><a href=\"#").append(heading.anchor()).append("\">");
            numbered(heading);
            page.append("</a></li>\n");
        }
        page.append("</ol></nav>\n<main>\n");
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            String tag = "h" + (heading.level() + 1);
            page.append("<" + tag + " id=\"" + heading.anchor() + "\">");
            numbered(heading);
            page.append("</" + tag + ">");
        } else if (block instanceof Block.Paragraph paragraph) {
            element("p", paragraph.tone().key(), paragraph.text());
        } else if (block instanceof Block.Bullets bullets) {
            page.append("<ul>");
            bullets.items().forEach(item -> element("li", "", item));
            page.append("</ul>");
        } else if (block instanceof Block.Table table) {
            table(table.number(), table.grid());
        } else {
            illustration((Illustration) block);
        }
        page.append('\n');
    }

    private void numbered(Block.Heading heading) {
        element("span", "ordinal", heading.number());
        page.append(' ').append(escaped(heading.text()));
    }

    private void illustration(Illustration picture) {
        page.append("<figure><div role=\"img\" aria-label=\"")
                .append(escaped(PlainText.inOneLine(picture.description())))
                .append("\">");
        page.append(pictures.get(picture.number())).append("</div><figcaption>");
        element("strong", "", "Figure " + picture.number() + ". " + picture.caption());
        page.append(' ').append(escaped(picture.remark())).append("</figcaption></figure>");
    }

    private void table(int number, Grid grid) {
        page.append("<div class=\"table").append(grid.isShort() ? " short" : "").append("\"><table>");
        element("caption", "", "Table " + number + ". " + grid.caption());
        page.append("\n<colgroup>");
        for (double share : ColumnWidths.of(grid)) {
            page.append(String.format(Locale.ROOT, "<col style=\"width:%.1f%%\">", 100 * share));
        }
        page.append("</colgroup>\n<thead><tr>");
        for (Grid.Column column : grid.columns()) {
            page.append(
                    "<th scope=\"col\" class=\"" + column.look().key() + "\">" + escaped(column.header()) + "</th>");
        }
        page.append("</tr></thead>\n<tbody>\n");
        for (List<Grid.Entry> row : grid.rows()) {
            if (grid.isBand(row)) {
                page.append("<tr class=\"band\"><th colspan=\"" + grid.columns().size() + "\">"
                        + escaped(row.get(0).text()) + "</th>");
            } else {
                page.append("<tr>");
                for (int column = 0; column < row.size(); column++) {
                    cell(row.get(column), grid.columns().get(column).look());
                }
            }
            page.append("</tr>\n");
        }
        page.append("</tbody></table></div>");
    }

    private void cell(Grid.Entry entry, Grid.Look look) {
        page.append("<td class=\"").append(look.key()).append(entry.strong() ? " strong\">" : "\">");
        if (entry.dot() != null) {
            page.append(String.format(
                    Locale.ROOT,
                    "<span class=\"dot\" style=\"background:#%06x\"></span>",
                    entry.dot().light()));
        }
        page.append(escaped(entry.text()));
        if (!entry.aside().isBlank()) {
            element("small", "", entry.aside());
        }
        page.append("</td>");
    }

    private void element(String tag, String style, String text) {
        page.append("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escaped(text) + "</" + tag
                + ">");
    }

    private static String escaped(String text) {
        return PlainText.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "<br>");
    }
}
