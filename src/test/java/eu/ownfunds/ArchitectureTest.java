package eu.ownfunds;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Trace;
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
            rules: support facts errors results
            engine: support facts errors results schema dataset rules
            output: support facts results
            corep: support facts results output
            report: support facts results output
            browse: facts results dataset
            projection: support facts errors results schema dataset rules engine output corep report
            cases: support facts errors results schema dataset input rules engine output corep report
            explain: support arithmetic facts errors results schema dataset rules engine output corep
            facade: support facts errors results schema dataset input template workspace rules engine output corep report browse projection cases explain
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

    /** The packages of facts count as one: a release has fixed which of them holds each type. */
    @Test
    void noPackagesFormACycle() {
        SliceAssignment packages = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith("eu.ownfunds")
                        ? SliceIdentifier.of(type.getPackageName().replaceFirst("(\\.facts)\\..*", "$1"))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "each package";
            }
        };
        slices().assignedFrom(packages).should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onePackageKnowsDroolsBeyondItsParser() {
        noClasses()
                .that()
                .resideOutsideOfPackage("eu.ownfunds.engine.drools")
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("org.kie..", "org.drools..").and(resideOutsideOfPackage("org.drools.drl..")))
                .check(CLASSES);
    }

    @Test
    void onlyRuleTextsMeetDroolsParser() {
        noClasses()
                .that()
                .resideOutsideOfPackage("eu.ownfunds.rules")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.drools.drl..")
                .check(CLASSES);
    }

    /** Else a helper fact between two rules would move an amount to another row. */
    @Test
    void noOutputSearchesTheTrace() {
        noClasses()
                .that()
                .resideInAnyPackage("eu.ownfunds.corep..", "eu.ownfunds.report..", "eu.ownfunds.output..")
                .or()
                .belongToAnyOf(ExposureResult.class)
                .should()
                .accessTargetWhere(targetOwner(type(Trace.class)).and(target(nameMatching("because|steps|rows|fact"))))
                .check(CLASSES);
    }

    @Test
    void everyPackageThatIsNotPromisedSaysSo() {
        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackageName)
                        .distinct()
                        .filter(name -> !name.matches("eu\\.ownfunds(\\.(facts|results|errors).*)?"))
                        .map(name -> Path.of("src/main/java", name.replace('.', '/'), "package-info.java")))
                .isNotEmpty()
                .allSatisfy(
                        file -> assertThat(file).content(StandardCharsets.UTF_8).contains("Internal: not API."));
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
