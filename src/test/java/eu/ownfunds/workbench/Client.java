package eu.ownfunds.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Talks to a test's own workbench as its page does. */
record Client(URI address) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer's status and text. */
    record Reply(int status, String text) {
        JsonNode json() throws IOException {
            assertThat(status).as(text).isEqualTo(200);
            return JSON.readTree(text);
        }
    }

    String token() {
        return address.getQuery().replace("token=", "");
    }

    /** The query is names and values in turn. */
    Reply get(String path, String... query) throws IOException, InterruptedException {
        StringJoiner pairs = new StringJoiner("&");
        for (int index = 0; index < query.length; index += 2) {
            pairs.add(query[index] + "=" + URLEncoder.encode(query[index + 1], StandardCharsets.UTF_8));
        }
        return send(HttpRequest.newBuilder(address.resolve("/api/" + path + "?" + pairs)));
    }

    Reply post(String path, Object body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address.resolve("/api/" + path))
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))));
    }

    private Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(
                request.header("Authorization", "Bearer " + token()).build(), HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.body());
    }

    Reply save(String file, String text, String version) throws IOException, InterruptedException {
        return post("file", Map.of("file", file, "text", text, "version", version));
    }

    JsonNode open(String file) throws IOException, InterruptedException {
        return get("file", "file", file).json();
    }

    /** Replaces the first occurrence of a text in a file, saves it, and returns the finished trial. */
    JsonNode edit(String file, String from, String to) throws IOException, InterruptedException {
        JsonNode opened = open(file);
        String text = opened.get("text").asText();
        assertThat(text).contains(from);
        String edited = text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to));
        save(file, edited, opened.get("version").asText()).json();
        return finishedTrial();
    }

    JsonNode finishedTrial() throws IOException, InterruptedException {
        JsonNode trial = get("trial").json();
        while (!trial.get("stage").asText().equals("done")) {
            Thread.sleep(50);
            trial = get("trial").json();
        }
        return trial;
    }

    /** Sends exactly these lines, which an HTTP client would correct, and returns the whole answer. */
    String raw(String request, String body, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String text = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nContent-Length: "
                    + body.length() + "\r\nConnection: close\r\n\r\n" + body;
            socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
