package eu.ownfunds.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whom the server answers, and what it will and will not write. */
class ServerGuardsTest {
    private static final String FILE = "rules/own.drl";
    private static final String TEXT = "// A private note.\n";

    @TempDir
    Path folder;

    private Path file;
    private Workbench workbench;
    private Client client;
    private String host;
    private String token;

    @BeforeEach
    void start() throws IOException {
        file = Fixtures.write(folder.resolve(FILE), TEXT);
        Fixtures.write(folder.resolve("outside/secret.drl"), "// outside\n");
        workbench = Workbench.start(folders(), null, null, 0, message -> {});
        client = new Client(workbench.address());
        host = "Host: " + workbench.address().getAuthority();
        token = "Authorization: Bearer " + client.token();
    }

    private Folders folders() throws IOException {
        return new Folders(folder.resolve("rules"), null, Files.createDirectories(folder.resolve("cases")));
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private String version() throws Exception {
        return client.open(FILE).get("version").asText();
    }

    @Test
    void thePrintedAddressIsOnLoopbackAndOpensThePageUnderAStrictPolicy() throws Exception {
        assertThat(workbench.address()).hasHost("127.0.0.1");
        assertThat(client.raw("GET /?token=" + client.token(), "", host))
                .startsWith("HTTP/1.1 200")
                .contains("Content-Security-Policy: default-src 'none'; script-src 'self'", "ownfunds workbench")
                .doesNotContain("unsafe-", "Set-Cookie");
        assertThat(client.raw("GET /assets/codemirror.js", "", host)).contains("defineSimpleMode");
    }

    @Test
    void nothingOfTheUsersIsServedWithoutTheToken() throws Exception {
        for (String path : List.of(
                "/",
                "/?token=",
                "/?token=0",
                "/api/overview",
                "/api/trial",
                "/api/file?file=" + FILE,
                "/api/overview/",
                "/assets/index.html",
                "/assets/../api/overview")) {
            assertThat(client.raw("GET " + path, "", host)).as(path).startsWith("HTTP/1.1 403");
        }
        assertThat(client.raw("GET /api/overview", "", host, token + "0")).startsWith("HTTP/1.1 403");
        assertThat(client.raw("GET /api/overview", "", host, token)).contains("A private note");
    }

    @Test
    void aSaveFromAnotherHostOrOriginOrWithoutTheTokenWritesNothing() throws Exception {
        String save = "{\"file\":\"" + FILE + "\",\"text\":\"// new\",\"version\":\"" + version() + "\"}";
        int port = workbench.address().getPort();
        for (List<String> headers : List.of(
                List.of(host),
                List.of("Host: bank.invalid:" + port, token),
                List.of("Host: 127.0.0.1.invalid:" + port, token),
                List.of(host, token, "Origin: http://bank.invalid"),
                List.of(host, token, "Origin: http://127.0.0.1:" + (port + 1)),
                List.of(host, token, "Origin: null"))) {
            assertThat(client.raw("POST /api/file", save, headers.toArray(String[]::new)))
                    .as(headers.toString())
                    .startsWith("HTTP/1.1 403");
        }
        assertThat(file).hasContent(TEXT);

        assertThat(client.raw("POST /api/file", save, host, token, "Origin: http://127.0.0.1:" + port))
                .startsWith("HTTP/1.1 200");
        assertThat(file).hasContent("// new");
    }

    @Test
    void noNameOrLinkLeadsOutOfTheFolders() throws Exception {
        Path outside = folder.resolve("outside");
        Files.createSymbolicLink(folder.resolve("rules/link.drl"), outside.resolve("secret.drl"));
        Files.createSymbolicLink(folder.resolve("rules/dangling.drl"), outside.resolve("absent.drl"));
        Files.createSymbolicLink(folder.resolve("cases/away"), outside);
        String secret = new DiskFile("// outside\n").version();

        for (String id : List.of(
                "rules/../outside/secret.drl",
                "rules/..\\outside\\secret.drl",
                "rules/" + outside + "/secret.drl",
                outside + "/secret.drl",
                "outside/secret.drl",
                "policy/new.drl",
                "rules/link.drl",
                "rules/dangling.drl",
                "cases/away/new.yaml",
                "cases/away/deeper/new.yaml",
                "rules/run.sh",
                "rules/.hidden.drl",
                "cases/new.drl",
                "rules/a\0.drl",
                "")) {
            assertThat(client.get("file", "file", id).status()).as(id).isEqualTo(403);
            assertThat(client.save(id, "x", "").status()).as(id).isEqualTo(403);
            assertThat(client.save(id, "x", secret).status()).as(id).isEqualTo(403);
        }
        assertThat(Fixtures.contents(outside)).isEqualTo(Map.of("secret.drl", "// outside\n"));
    }

    @Test
    void aChangeOnDiskMeanwhileIsNeverOverwritten() throws Exception {
        String version = version();
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, TEXT.replace("note", "nota")), time);

        assertThat(client.save(FILE, "// mine", version).status()).isEqualTo(409);
        assertThat(client.save(FILE, "// mine", "").status()).isEqualTo(409);
        assertThat(file).hasContent("// A private nota.");

        Files.delete(file);
        assertThat(client.save(FILE, "// mine", version).status()).isEqualTo(409);
        assertThat(file).doesNotExist();
    }

    @Test
    void aSaveSwapsInAWholeFileAndLeavesNothingBehind() throws Exception {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        try (InputStream earlierReader = Files.newInputStream(file)) {
            client.save(FILE, "// new\n", version()).json();
            assertThat(earlierReader).hasContent(TEXT);
        }
        assertThat(Fixtures.contents(file.getParent())).isEqualTo(Map.of("own.drl", "// new\n"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(client.open(FILE).get("original").asText()).isEqualTo(TEXT);
    }

    @Test
    void aFileFromWindowsKeepsItsLineEndsAndItsMark() throws Exception {
        Files.writeString(file, "\uFEFF// one\r\n// two\r\n");
        client.edit(FILE, "one\n", "één\n");
        assertThat(Files.readString(file)).isEqualTo("\uFEFF// één\r\n// two\r\n");
    }

    @Test
    void aMalformedRequestGetsASentence() throws Exception {
        for (Client.Reply reply : List.of(
                client.post("file", List.of()),
                client.post("file", Map.of("file", FILE)),
                client.post("date", Map.of("date", "2025-02-30")),
                client.post("case", Map.of("file", FILE)),
                client.get("file"))) {
            assertThat(reply.status()).isEqualTo(400);
            assertThat(reply.text()).endsWith(".").doesNotContain("Exception");
        }
    }

    @Test
    void aPortInUseIsTheCallersFault() {
        int port = workbench.address().getPort();
        assertThatThrownBy(() -> Workbench.start(folders(), null, null, port, message -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("port " + port);
    }
}
