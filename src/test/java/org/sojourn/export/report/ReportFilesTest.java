package org.sojourn.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;
import org.xml.sax.InputSource;

/** Both files of a project whose every label and note looks like markup, a formula or code. */
class ReportFilesTest {
    private static final String LEGIBLE = "=1+1 <b> \"); x état 1 &amp; </svg><script> $1 😀";
    private static final String HOSTILE = LEGIBLE + "\u0000\u0007\u001b\uFFFF\r\nend";

    @TempDir
    Path folder;

    @Test
    void thePageKeepsTextAsTextAndNeedsNothingElse() throws Exception {
        String page = Files.readString(export("html"));
        assertThat(page)
                .contains(
                        "<h1>=1+1 &lt;b&gt; &quot;); x état 1 &amp;amp; &lt;/svg&gt;&lt;script&gt; $1 😀   \uFFFD<br>end</h1>")
                .doesNotContain("<b>", "<script", "<link", " src=", "@import", "could not be", "\uFFFF")
                .doesNotContainPattern("[\\p{Cc}&&[^\\n]]|href=\"[^#]");
        List<String> pictures = Pattern.compile("(?s)<svg.*?</svg\\s*>")
                .matcher(page)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(pictures).hasSizeGreaterThan(5);
        List<String> words = new ArrayList<>();
        for (String picture : pictures) {
            words.add(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(picture)))
                    .getDocumentElement()
                    .getTextContent());
        }
        assertThat(words).anyMatch(text -> text.contains("=1+1 <b>"));
    }

    @Test
    void wordKeepsTextAsTextInARealStructure() throws Exception {
        try (InputStream in = Files.newInputStream(export("docx"));
                XWPFDocument document = new XWPFDocument(in);
                XWPFWordExtractor extractor = new XWPFWordExtractor(document)) {
            assertThat(styled(document, "Title")).containsExactly(LEGIBLE + "   \uFFFD\nend");
            assertThat(extractor.getText()).doesNotContain("could not be");
            assertThat(document.getTables().get(0).getText()).contains(LEGIBLE);
            assertThat(document.getStyles().getStyle("Heading1").getName()).isEqualTo("heading 1");
            assertThat(styled(document, "Heading1")).startsWith("1\tSummary", "2\tThe question");
            assertThat(document.getTables()).hasSizeGreaterThan(10).allMatch(table -> table.getRow(0)
                    .isRepeatHeader());
            assertThat(styled(document, "Caption").stream().filter(text -> text.startsWith("Table ")))
                    .hasSameSizeAs(document.getTables());
            List<String> descriptions = document.getParagraphs().stream()
                    .filter(paragraph -> "Picture".equals(paragraph.getStyle()))
                    .map(paragraph -> paragraph
                            .getRuns()
                            .get(0)
                            .getCTR()
                            .getDrawingArray(0)
                            .getInlineArray(0)
                            .getDocPr()
                            .getDescr())
                    .toList();
            assertThat(descriptions).hasSizeGreaterThan(5).noneMatch(String::isBlank);
            assertThat(descriptions.get(0)).startsWith("A diagram of the states " + LEGIBLE);
            assertThat(document.getFooterList()
                            .get(0)
                            .getParagraphs()
                            .get(0)
                            .getCTP()
                            .xmlText())
                    .contains(">PAGE<");
        }
    }

    private static List<String> styled(XWPFDocument document, String style) {
        return document.getParagraphs().stream()
                .filter(paragraph -> style.equals(paragraph.getStyle()))
                .map(XWPFParagraph::getText)
                .toList();
    }

    private Path export(String format) throws IOException {
        Path file = folder.resolve("model.sojourn");
        ProjectFiles.save(hostile(), file);
        Path out = folder.resolve("report." + format);
        Invocation run = Invocation.of("export", file.toString(), "--to", format, "--out", out.toString());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private static Project hostile() {
        About about = new About(HOSTILE, HOSTILE, HOSTILE);
        Project project = Projects.cohort(
                        """
                'settings': {'horizon': 5},
                'strategies': [{'name': 'usual'}, {'name': 'drug', 'start_values': {'cost': 'price'}}],
                'parameters': [{'name': 'price', 'value': 5000, 'low': 100, 'high': 9000, 'distribution': 'uniform(100, 9900)'}],
                'states': [{'name': 'alive', 'values': {'qaly': 'by_strategy(usual = 0.5, drug = 0.6)'}}, {'name': 'dead'}],
                'transitions': [{'from': 'alive', 'to': 'dead', 'probability': 0.3}],
                'psa': {'draws': 60}""")
                .withTitle(HOSTILE)
                .withDescription(HOSTILE)
                .changeStrategy(1, strategy -> strategy.withAbout(about))
                .changeParameter(
                        0,
                        parameter ->
                                parameter.withAbout(about).withUnit(HOSTILE).withGroup(HOSTILE))
                .changeOutcome(1, outcome -> outcome.withAbout(about))
                .changeState(0, state -> state.withAbout(about))
                .changeTransition(0, transition -> transition.withAbout(about))
                .withScenarios(List.of(Scenario.named("other").withAbout(about)))
                .withTables(List.of(DataTable.of("data", Column.ofTexts("<b>", List.of(HOSTILE)))
                        .withAbout(about)));
        return Reading.writing(Reading.writing(project, AuthorText.AUTHORS, HOSTILE), AuthorText.ABSTRACT, HOSTILE);
    }
}
