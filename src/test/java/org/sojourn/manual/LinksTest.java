package org.sojourn.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.shell.help.Manual;

class LinksTest {
    @Test
    void everyLinkLeadsToAFileAndAHeadingOfIt() {
        for (Path page : Docs.all()) {
            for (Link link : Docs.parts(page, Link.class)) {
                if (link.getDestination().startsWith("https://")) {
                    continue;
                }
                String[] address = link.getDestination().split("#", 2);
                Path target = address[0].isEmpty() ? page : page.resolveSibling(address[0]);
                assertThat(target).as("a link of %s", page).exists();
                if (address.length > 1) {
                    assertThat(Docs.parts(target, Heading.class).stream().map(Manual::anchor))
                            .as("the headings of %s, for a link of %s", target, page)
                            .contains(address[1]);
                }
            }
        }
    }

    @Test
    void thePicturesKeptAreThoseShown() throws IOException {
        Set<Path> shown = Docs.all().stream()
                .flatMap(page -> Docs.parts(page, Image.class).stream()
                        .map(image -> page.resolveSibling(image.getDestination())))
                .collect(Collectors.toSet());
        try (Stream<Path> kept = Files.list(Docs.FOLDER.resolve("pictures"))) {
            assertThat(kept).containsExactlyInAnyOrderElementsOf(shown);
        }
    }

    @Test
    void helpAndTheReadmeListEveryPage() throws IOException {
        try (Stream<Path> files = Files.list(Docs.FOLDER)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".md")))
                    .containsExactlyInAnyOrderElementsOf(Manual.PAGES);
        }
        assertThat(Docs.parts(Docs.README, Link.class).stream().map(Link::getDestination))
                .containsSubsequence(
                        Manual.PAGES.stream().map(page -> "docs/" + page).toList());
    }
}
