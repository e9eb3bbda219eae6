package eu.ownfunds;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, and each library stays in its layer. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("eu.ownfunds");

    /** Each package, lowest first, with those that it may use. The root package is the facade, and with
     * facts, errors and results it is all that the workbench and the command line may call. */
    private static final String LAYERS = """
            arithmetic:
            json:
            facts: arithmetic json
            support: facts
            errors: facts json
            results: facts errors json
            schema: support facts
            dataset: support facts errors schema
            input: support facts errors schema dataset
            template: support facts errors schema dataset input
            workspace: support errors
            engine: support facts errors results schema dataset
            output: support facts results
            corep: support facts results output
            report: support facts results output
            browse: facts results dataset
            projection: support facts errors results schema dataset engine output corep report
            cases: support facts errors results schema dataset input engine output corep report
            explain: support arithmetic facts errors results schema dataset engine output corep
            facade: support facts errors results schema dataset input template workspace engine output corep report browse projection cases explain
            workbench: facts errors results facade
            cli: json facts errors results facade workbench
            """;

    @Test
    void layersDependOneWay() {
        LayeredArchitecture layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .ensureAllClassesAreContainedInArchitecture();
        for (String line : LAYERS.lines().toList()) {
            String[] names = line.split(":? |:");
            String[] used = Arrays.copyOfRange(names, 1, names.length);
            layers = layers.layer(names[0])
                    .definedBy(names[0].equals("facade") ? "eu.ownfunds" : "eu.ownfunds." + names[0] + "..");
            layers = used.length == 0
                    ? layers.whereLayer(names[0]).mayNotAccessAnyLayer()
                    : layers.whereLayer(names[0]).mayOnlyAccessLayers(used);
        }
        layers.check(CLASSES);
    }

    @Test
    void onlyTheEngineKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("eu.ownfunds.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineNeedsItsOptionalLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("eu.ownfunds.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    @Test
    void onlyTheWorkbenchNeedsTheWebServer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("eu.ownfunds.workbench..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..")
                .check(CLASSES);
    }

    /** The adapter is a project of its own, so its sources are read in place of its classes. */
    @Test
    void theSparkAdapterCallsOnlyTheFacade() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("spark", "adapter", "src", "main", "java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file)
                            .content(StandardCharsets.UTF_8)
                            .doesNotContainPattern("eu[.]ownfunds[.](?!facts|results|errors|spark)[a-z]"));
        }
    }

    @Test
    void theFacadeShowsOnlyApiTypes() {
        List<Method> methods = Stream.of(
                        OwnFunds.class,
                        OwnFunds.Builder.class,
                        Input.class,
                        Editing.class,
                        Editing.Case.class,
                        SplitAssessment.class,
                        TextTable.class)
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .toList();
        assertThat(methods)
                .isNotEmpty()
                .allSatisfy(method -> assertThat(method.toGenericString())
                        .doesNotContain("org.kie", "org.drools")
                        .doesNotContainPattern("eu[.]ownfunds[.](?!facts|results|errors)[a-z]"));
    }
}
