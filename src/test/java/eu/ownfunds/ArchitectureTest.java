package eu.ownfunds;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, and each library stays in its layer. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("eu.ownfunds");

    @Test
    void layersDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("support")
                .definedBy("eu.ownfunds.support..")
                .layer("arithmetic")
                .definedBy("eu.ownfunds.arithmetic..")
                .layer("facts")
                .definedBy("eu.ownfunds.facts..")
                .layer("errors")
                .definedBy("eu.ownfunds.errors..")
                .layer("results")
                .definedBy("eu.ownfunds.results..")
                .layer("input")
                .definedBy("eu.ownfunds.input..")
                .layer("engine")
                .definedBy("eu.ownfunds.engine..")
                .layer("output")
                .definedBy("eu.ownfunds.output..")
                .optionalLayer("corep")
                .definedBy("eu.ownfunds.corep..")
                .optionalLayer("report")
                .definedBy("eu.ownfunds.report..")
                .optionalLayer("projection")
                .definedBy("eu.ownfunds.projection..")
                .optionalLayer("template")
                .definedBy("eu.ownfunds.template..")
                .layer("facade")
                .definedBy("eu.ownfunds")
                .layer("cases")
                .definedBy("eu.ownfunds.cases..")
                .layer("explain")
                .definedBy("eu.ownfunds.explain..")
                .layer("workbench")
                .definedBy("eu.ownfunds.workbench..")
                .layer("cli")
                .definedBy("eu.ownfunds.cli..")
                .whereLayer("support")
                .mayOnlyAccessLayers("facts")
                .whereLayer("arithmetic")
                .mayNotAccessAnyLayer()
                .whereLayer("facts")
                .mayOnlyAccessLayers("arithmetic")
                .whereLayer("errors")
                .mayOnlyAccessLayers("facts")
                .whereLayer("results")
                .mayOnlyAccessLayers("facts")
                .whereLayer("input")
                .mayOnlyAccessLayers("support", "facts", "errors")
                .whereLayer("engine")
                .mayOnlyAccessLayers("support", "facts", "errors", "results", "input")
                .whereLayer("output")
                .mayOnlyAccessLayers("support", "facts", "results")
                .whereLayer("corep")
                .mayOnlyAccessLayers("support", "facts", "results", "output")
                .whereLayer("report")
                .mayOnlyAccessLayers("support", "facts", "results", "output")
                .whereLayer("projection")
                .mayOnlyBeAccessedByLayers("facade", "cli")
                .whereLayer("template")
                .mayOnlyAccessLayers("support", "facts", "errors", "input")
                .whereLayer("facade")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cases")
                .mayOnlyBeAccessedByLayers("workbench", "cli")
                .whereLayer("explain")
                .mayOnlyBeAccessedByLayers("workbench", "cli")
                .whereLayer("workbench")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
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

    @Test
    void theFacadeShowsOnlyApiTypes() {
        List<Method> methods = Stream.of(OwnFunds.class, OwnFunds.Builder.class, Input.class)
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .toList();
        assertThat(methods)
                .isNotEmpty()
                .allSatisfy(method -> assertThat(method.toGenericString())
                        .doesNotContain("org.kie", "org.drools", ".engine.", ".input.", ".output.", ".support."));
    }
}
