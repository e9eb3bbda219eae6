package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Words;
import eu.ownfunds.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * What is public must be kept, so nothing is public that nobody uses. Outside our Java a use counts by its name, but
 * only in code: prose, comments and messages use nothing. What is deprecated stays for those who used it.
 */
class SurfaceTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("eu.ownfunds");
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern COMMENT_OR_TEXT =
            Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");
    private static final Pattern VALUE_IN_MESSAGE = Pattern.compile("\\{\\$[^{}]*}");
    private static final Pattern TAG = Pattern.compile("\\{\\{.*?}}");
    private static final Pattern CODE_IN_PAGE = Pattern.compile("(?s)```.*?```|`[^`\\n]+`");
    private static final Pattern CALL_OR_TYPE = Pattern.compile("\\w+(?=\\()|\\b[A-Z]\\w+");
    private static final Set<String> NAMED_ELSEWHERE = new HashSet<>();

    /** What only the build and the compiled rules reach. */
    private static final Set<String> ENTRY_POINTS = Set.of("Main", "Precompiled", "Fold", "Watchdog", "BookPart");

    @BeforeAll
    static void readTheOtherUsers() throws IOException {
        for (String folder :
                List.of("rules", "testdata/example-policy", "docs", "src/main/resources", "spark/adapter/src/main")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile)
                        .filter(each -> !each.endsWith("vocabulary.md")) // It lists every word, used or not.
                        .toList()) {
                    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                    NAMED_ELSEWHERE.addAll(usedIn(file.toString(), text));
                }
            }
        }
    }

    /** In the manual only a call or a type that it shows as code is a use. */
    private static List<String> usedIn(String file, String text) {
        Stream<String> code =
                switch (file.substring(file.lastIndexOf('.') + 1)) {
                    case "drl", "java" -> Stream.of(withoutProse(text));
                    case "mustache", "html" -> all(TAG, text);
                    case "md" -> all(CODE_IN_PAGE, text).flatMap(shown -> all(CALL_OR_TYPE, withoutProse(shown)));
                    default -> Stream.empty();
                };
        return code.flatMap(each -> all(WORD, each)).toList();
    }

    private static String withoutProse(String code) {
        return COMMENT_OR_TEXT
                .matcher(code)
                .replaceAll(prose -> Matcher.quoteReplacement(all(VALUE_IN_MESSAGE, prose.group())
                        .filter(value -> prose.group().startsWith("\""))
                        .collect(Collectors.joining(" ", " ", " "))));
    }

    private static Stream<String> all(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group);
    }

    @Test
    void onlyCodeUsesAWord() {
        assertThat(usedIn("a.md", "The margin of a Loan is `spread`, or `Loan.margin(\"wide\")`."))
                .containsExactly("Loan", "margin");
        assertThat(usedIn("a.drl", "Loan(late) // cured {$l.old}\nsay(\"It owes {$l.debt.sum}.\")"))
                .containsExactly("Loan", "late", "say", "l", "debt", "sum");
        assertThat(usedIn("a.html", "<p>total {{shortfall}}</p>")).containsExactly("shortfall");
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
        Map<String, Set<JavaClass>> called = CLASSES.stream()
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .collect(Collectors.groupingBy(
                        access -> access.getName(),
                        Collectors.mapping(access -> access.getTargetOwner(), Collectors.toSet())));
        assertThat(publicTypes()
                        .filter(SurfaceTest::isApi)
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC) && !isForAnyone(method))
                        .filter(method -> !isCalled(method, called) && !NAMED_ELSEWHERE.contains(method.getName()))
                        .map(JavaMethod::getFullName))
                .isEmpty();
    }

    /** On its own type, or on one above or beneath it; a namesake in another type does not count. */
    private static boolean isCalled(JavaMethod method, Map<String, Set<JavaClass>> called) {
        JavaClass owner = method.getOwner();
        return called.getOrDefault(method.getName(), Set.of()).stream()
                .anyMatch(type -> type.isAssignableTo(owner.getName()) || owner.isAssignableTo(type.getName()));
    }

    private static Stream<JavaClass> publicTypes() {
        return CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.isAnnotatedWith(Deprecated.class))
                .filter(type -> !type.getName().contains(".Immutable") && !ENTRY_POINTS.contains(type.getSimpleName()));
    }

    private static boolean isApi(JavaClass type) {
        return type.getPackageName().matches("eu\\.ownfunds(\\.(facts|results|errors).*)?");
    }

    /** A house rule may read any component of a fact, and any column, for which Drools may need a getter. */
    private static boolean isForAnyone(JavaMethod method) {
        return method.getOwner().tryGetField(method.getName()).isPresent()
                || isColumn(method)
                || method.isAnnotatedWith(Deprecated.class)
                || isInJson(method)
                || method.getName().matches("toString|equals|hashCode|values|valueOf")
                || method.getName().startsWith("getIs");
    }

    /** Also where it reads or sets a column under the column's own name. */
    private static boolean isColumn(JavaMethod method) {
        JavaClass table = method.getOwner().getEnclosingClass().orElse(method.getOwner());
        return method.isAnnotatedWith(Column.class)
                || table.getMethods().stream()
                        .flatMap(each -> each.tryGetAnnotationOfType(Column.class).stream())
                        .anyMatch(column -> Words.fold(column.name()).equals(Words.fold(method.getName())));
    }

    private static boolean isInJson(JavaMethod method) {
        return method.getOwner().tryGetAnnotationOfType(Json.class).stream()
                .anyMatch(json -> List.of(json.value()).contains(method.getName()));
    }
}
