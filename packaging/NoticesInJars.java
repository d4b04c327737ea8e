import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Prints the licences and notices that the given jars carry, each text once, under the names of its jars. */
final class NoticesInJars {
    private static final Pattern NOTICE = Pattern.compile(
            "(?i)(META-INF/|.*/inter/)?([\\w-]*(licen[cs]e|notice|copying)[\\w-]*(\\.txt|\\.md)?|about\\.html)");

    public static void main(String[] arguments) throws IOException {
        List<Path> jars = Stream.of(arguments).map(Path::of).toList();
        Map<String, String> jarsByText = new LinkedHashMap<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (NOTICE.matcher(entry.getName()).matches()) {
                        String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                        jarsByText.merge(text.replace("\r", "").strip(), jar.getFileName() + "\n", String::concat);
                    }
                }
            }
        }
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        jarsByText.forEach((text, names) -> out.println("\n" + "=".repeat(80) + "\n" + names + "\n" + text));
    }
}
