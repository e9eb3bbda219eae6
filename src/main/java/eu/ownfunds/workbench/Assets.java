package eu.ownfunds.workbench;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The page with its scripts and styles, and CodeMirror from its WebJar. They hold nothing of the user's. */
final class Assets {
    private static final Pattern PUBLIC = Pattern.compile("/assets/[a-z-]+\\.(js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
    private static final Map<String, List<String>> CODEMIRROR = Map.of(
            "codemirror.css",
            List.of("lib/codemirror.css", "addon/hint/show-hint.css", "addon/dialog/dialog.css"),
            "codemirror.js",
            List.of(
                    "lib/codemirror.js",
                    "addon/mode/simple.js",
                    "addon/hint/show-hint.js",
                    "addon/edit/matchbrackets.js",
                    "addon/selection/active-line.js",
                    "addon/dialog/dialog.js",
                    "addon/search/searchcursor.js",
                    "addon/search/search.js",
                    "mode/yaml/yaml.js"));

    private Assets() {}

    /** A browser fetches scripts and styles without the token. */
    static boolean isPublic(String path) {
        return PUBLIC.matcher(path).matches();
    }

    static void page(Context request) throws IOException {
        send(request, "index.html");
    }

    static void asset(Context request) throws IOException {
        if (!isPublic(request.path())) {
            throw missing();
        }
        send(request, request.pathParam("name"));
    }

    private static void send(Context request, String name) throws IOException {
        StringJoiner text = new StringJoiner("\n");
        for (String resource :
                CODEMIRROR.containsKey(name) ? inWebJar(CODEMIRROR.get(name)) : List.of("page/" + name)) {
            text.add(read(resource).orElseThrow(Assets::missing));
        }
        request.contentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8")
                .result(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> inWebJar(List<String> paths) throws IOException {
        Properties jar = new Properties();
        jar.load(new StringReader(read("/META-INF/maven/org.webjars.npm/codemirror/pom.properties")
                .orElseThrow()));
        String folder = "/META-INF/resources/webjars/codemirror/" + jar.getProperty("version") + "/";
        return paths.stream().map(path -> folder + path).toList();
    }

    /** A text on the class path, named from this package. */
    static Optional<String> read(String resource) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static Refused missing() {
        return new Refused(HttpStatus.NOT_FOUND, "There is no such page.");
    }
}
