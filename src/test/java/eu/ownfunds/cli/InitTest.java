package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.workspace.Shipped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ownfunds init}, and the rules and cases that a call takes in and around the folder that it makes. */
class InitTest {
    private static final String ONE_CASE = """
            - name: a case of our own
              date: 2023-07-01
              exposures:
                - {exposure_id: L1, origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2021-06-30}
              expect:
                L1: {shortfall: 350}
            """;

    @TempDir
    Path folder;

    @Test
    void writesTheShippedRulesAndCases() {
        Path made = folder.resolve("new/our rules");

        Call call = Call.of("init", made);

        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("cd '" + made + "'", "ownfunds test");
        assertThat(made.toFile().list()).containsExactlyInAnyOrder("rules", "testdata", "ownfunds-workspace.txt");
        assertThat(RuleFolder.at(made.resolve("rules")).texts())
                .isEqualTo(RuleFolder.at(Path.of("rules")).texts());
        assertThat(made.resolve("testdata/crr/art-047c.yaml"))
                .hasSameBinaryContentAs(Path.of("testdata/crr/art-047c.yaml"));
    }

    @Test
    void overwritesNothing() throws IOException {
        Path mine = Files.writeString(folder.resolve("rules"), "mine");

        Call.of("init", folder).assertRefused("not empty");
        Call.of("init", mine).assertRefused("not a folder");
        Call.of("init", mine.resolve("below")).assertRefused("cannot be written");

        assertThat(folder.toFile().list()).containsExactly("rules");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void takesAFolderWithOnlyHiddenFiles() throws IOException {
        Files.createDirectory(folder.resolve(".git"));

        assertThat(Call.of("init", folder).status()).isZero();
        assertThat(folder.toFile().list()).contains(".git", "rules");
    }

    @Test
    void aWorkspacesRulesBringItsCases() throws IOException {
        workspaceWithOneCase();

        assertThat(Call.of("test", "--rules", folder.resolve("rules")).out()).contains("1 passed, 0 failed");
    }

    @Test
    void warnsWhereAWorkspacesCasesMeetOtherRules() throws IOException {
        workspaceWithOneCase();

        assertThat(Call.of("test", folder.resolve("testdata")).err())
                .contains("are not in use", "--rules " + folder.resolve("rules"));
    }

    @Test
    void aCallFromInsideUsesTheWorkspace() throws IOException, InterruptedException {
        workspaceWithOneCase();
        Files.delete(folder.resolve("rules/crr/art-047c.drl"));

        assertThat(printedIn(folder.resolve("rules/crr"), "test"))
                .contains("Using the rules of the workspace", "the rules are at fault");
    }

    @Test
    void theShippedCasesAreNotUpdated() throws IOException, InterruptedException {
        assertThat(printedIn(folder, "test", "--update")).contains("cannot be changed", "ownfunds init");
    }

    @Test
    void withoutAFolderTheShippedCasesAreFoundAndClearedAway() throws IOException, InterruptedException {
        // The cases are read before the rules, whose absence spares us from running them all once more.
        assertThat(printedIn(folder, "test", "--rules", "absent"))
                .contains("Running the shipped cases", "absent: there is no such folder of rules");
        assertThat(folder).isEmptyDirectory();
    }

    private void workspaceWithOneCase() throws IOException {
        assertThat(Call.of("init", folder).status()).isZero();
        Shipped.discard(folder.resolve("testdata"));
        Files.writeString(Files.createDirectory(folder.resolve("testdata")).resolve("ours.yaml"), ONE_CASE);
    }

    /** Runs in another process, whose working and temporary folder this is. */
    private static String printedIn(Path directory, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + directory,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = String.join("\n", process.inputReader().lines().toList());
        process.waitFor();
        return printed;
    }
}
