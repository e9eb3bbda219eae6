package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import eu.ownfunds.facts.Column;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is public must be kept, so nothing is public that nobody uses. A use outside our Java counts by its name. */
class SurfaceTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("eu.ownfunds");
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern OTHER_USER = Pattern.compile(".*\\.(drl|md|mustache|html|java)");
    private static final Set<String> NAMED_ELSEWHERE = new HashSet<>();

    /** What only the build and the compiled rules reach. */
    private static final Set<String> ENTRY_POINTS = Set.of("Main", "Precompiled", "Fold", "Watchdog");

    @BeforeAll
    static void readTheOtherUsers() throws IOException {
        for (String folder : List.of("rules", "docs", "src/main/resources", "spark/adapter/src/main")) {
            try (Stream<Path> files = Files.exists(Path.of(folder)) ? Files.walk(Path.of(folder)) : Stream.empty()) {
                for (Path file : files.filter(
                                each -> OTHER_USER.matcher(each.toString()).matches())
                        .toList()) {
                    WORD.matcher(Files.readString(file))
                            .results()
                            .map(MatchResult::group)
                            .forEach(NAMED_ELSEWHERE::add);
                }
            }
        }
    }

    @Test
    void everyPublicTypeHasAUser() {
        assertThat(publicTypes()
                        .filter(type -> type.isTopLevelClass() && !NAMED_ELSEWHERE.contains(type.getSimpleName()))
                        .filter(type -> type.getDirectDependenciesToSelf().stream()
                                .allMatch(use -> !isApi(type)
                                        && use.getOriginClass().getPackage().equals(type.getPackage())))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    @Test
    void everyPublicMethodOfTheApiHasAUser() {
        Set<String> called = CLASSES.stream()
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .map(access -> access.getName())
                .collect(Collectors.toSet());
        assertThat(publicTypes()
                        .filter(SurfaceTest::isApi)
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC) && !isForAnyone(method))
                        .filter(method ->
                                !called.contains(method.getName()) && !NAMED_ELSEWHERE.contains(method.getName()))
                        .map(JavaMethod::getFullName))
                .isEmpty();
    }

    private static Stream<JavaClass> publicTypes() {
        return CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.getName().contains(".Immutable") && !ENTRY_POINTS.contains(type.getSimpleName()));
    }

    private static boolean isApi(JavaClass type) {
        return type.getPackageName().matches("eu\\.ownfunds(\\.(facts|results|errors).*)?");
    }

    /** A house rule may read any component of a fact, and any column, for which Drools may need a getter. */
    private static boolean isForAnyone(JavaMethod method) {
        return method.getOwner().tryGetField(method.getName()).isPresent()
                || method.isAnnotatedWith(Column.class)
                || method.isAnnotatedWith(Deprecated.class)
                || method.getOwner().isAnnotatedWith(Deprecated.class)
                || method.getName().startsWith("getIs");
    }
}
