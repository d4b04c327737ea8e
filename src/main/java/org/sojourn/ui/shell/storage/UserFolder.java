package org.sojourn.ui.shell.storage;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where the platform expects an application to keep a user's preferences, recovery copies and log. */
public final class UserFolder {
    private UserFolder() {}

    public static Path locate() {
        return locate(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static Path locate(String system, Path home, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable.apply("APPDATA")
                    .orElse(home.resolve("AppData/Roaming"))
                    .resolve("Sojourn");
        } else if (system.startsWith("Mac")) {
            usual = home.resolve("Library/Application Support/Sojourn");
        } else {
            usual = variable.apply("XDG_CONFIG_HOME")
                    .orElse(home.resolve(".config"))
                    .resolve("sojourn");
        }
        return variable.apply("SOJOURN_USER_FOLDER").orElse(usual);
    }
}
