package org.sojourn.io.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.psa.Fingerprint;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Rewriter;
import org.sojourn.io.json.Json;

/** Every key of a project is saved, reached by the traversal, and counts towards results unless it is listed here. */
class EveryKeyTest {
    private static final Project FULL = saved(ProjectFiles.FORMAT);

    /** What no draw depends on. A record stands for all of its keys. */
    private static final Set<String> ASIDE = Set.of(
            "Project.title",
            "Project.description",
            "Project.extensions",
            "Project.scenarios",
            "Project.setups",
            "About",
            "Parameter.low",
            "Input.low",
            "Input.high",
            "Parameter.high",
            "Parameter.unit",
            "Parameter.group",
            "State.position",
            "Transition.bend",
            "PsaSetup.draws",
            "PsaSetup.seed");

    /** One key of one record within the project, with the keys that lead to it. */
    private record Key(List<String> path, @Nullable Object value) {
        boolean isAside() {
            return path.stream()
                    .anyMatch(step -> ASIDE.contains(step) || ASIDE.contains(step.substring(0, step.indexOf('.'))));
        }

        String name() {
            return path.get(path.size() - 1);
        }
    }

    private static Project saved(int format) {
        return ProjectFiles.read(Path.of("src/test/resources/org/sojourn/io/project/format-" + format + ".sojourn"))
                .orElseThrow();
    }

    private static Stream<Key> keys(@Nullable Object value, List<String> path) {
        if (value instanceof Record whole && !(value instanceof Formula)) {
            return Stream.of(whole.getClass().getRecordComponents()).flatMap(part -> {
                try {
                    List<String> below = Edits.added(path, whole.getClass().getSimpleName() + "." + part.getName());
                    return keys(part.getAccessor().invoke(whole), below);
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(part.toString(), e);
                }
            });
        }
        Collection<?> items =
                value instanceof Map<?, ?> map ? map.values() : value instanceof Collection<?> list ? list : null;
        return items == null || items.isEmpty()
                ? Stream.of(new Key(path, value))
                : items.stream().flatMap(item -> keys(item, path));
    }

    private static List<Key> keys(Project project) {
        return keys(project, List.of()).toList();
    }

    @Test
    void theSavedFileOfThisFormatFillsEveryKey() {
        List<@Nullable Object> blanks =
                Arrays.asList(null, "", Formula.NONE, List.of(), Map.of(), Set.of(), false, 0, 0.0);
        Map<String, Boolean> isFilled = keys(FULL).stream()
                .collect(Collectors.toMap(Key::name, key -> !blanks.contains(key.value()), Boolean::logicalOr));
        // A key that holds records is filled if theirs are reached.
        keys(FULL)
                .forEach(key -> key.path().subList(0, key.path().size() - 1).forEach(step -> isFilled.put(step, true)));
        assertThat(isFilled)
                .hasSizeGreaterThan(100)
                .allSatisfy((key, filled) -> assertThat(filled).as(key).isTrue());
    }

    @Test
    void theTraversalReachesEveryFormula() {
        Project marked = Traversal.of(FULL, Rewriter.ofFormulas((place, formula) -> Formula.of("reached")));
        assertThat(keys(marked))
                .filteredOn(key -> key.value() instanceof Formula)
                .isNotEmpty()
                .allMatch(key -> Formula.of("reached").equals(key.value()));
    }

    @Test
    void everyFormulaCanBeReadAndWrittenAtItsPlace() {
        assertThat(Formulas.of(FULL)).isNotEmpty().allSatisfy((place, formula) -> {
            assertThat(FormulaPlaces.get(FULL, place)).isEqualTo(formula);
            Map<Place, Formula> expected = new HashMap<>(Formulas.of(FULL));
            expected.put(place, Formula.of("typed"));
            assertThat(Formulas.of(FormulaPlaces.set(FULL, place, Formula.of("typed"))))
                    .isEqualTo(expected);
        });
    }

    @Test
    void theFingerprintKeepsEveryKeyThatIsNotAside() {
        Project bare = Traversal.of(FULL, Rewriter.without(Rewriter.Aside.values()));
        assertThat(keys(bare).stream().filter(key -> !key.isAside()))
                .isEqualTo(keys(FULL).stream().filter(key -> !key.isAside()).toList());
        assertThat(Fingerprint.isSame(FULL, bare)).isTrue();
        assertThat(Fingerprint.isSame(FULL, FULL.changeState(0, state -> state.withStateTimeLimit(77))))
                .isFalse();
    }

    @Test
    void aFileOfEachFormatOpensAndIsSavedWhole() {
        for (int format = 1; format <= ProjectFiles.FORMAT; format++) {
            assertThat(ProjectFiles.parse(ProjectFiles.toJson(saved(format)), "again")
                            .orElseThrow())
                    .isEqualTo(saved(format));
        }
    }

    @Test
    void anOlderFileTakesEachLaterStepInTurn() {
        Function<String, UnaryOperator<Json.Members>> adding = key -> file -> {
            Map<String, Json.Member> more = new LinkedHashMap<>(file.byKey());
            more.put(key, new Json.Member(Json.NULL, 0));
            return new Json.Members(more);
        };
        Migrations two = new Migrations(List.of(adding.apply("second"), adding.apply("third")));
        assertThat(Stream.of(1, 2, 3)
                        .map(format -> List.copyOf(two.upToDate(new Json.Members(Map.of()), format)
                                .byKey()
                                .keySet())))
                .containsExactly(List.of("second", "third"), List.of("third"), List.of());
    }
}
