package eu.ownfunds.workbench;

import com.fasterxml.jackson.databind.ObjectMapper;
import eu.ownfunds.Input;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The requests that the page makes. An answer is JSON, and a refusal is a sentence in plain text. */
final class Api {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int USUAL_WIDTH = 10;
    private static final int WIDEST = 640;

    private final Shelf shelf;
    private final Desk desk;
    private final @Nullable Input input;

    /** What the page needs first; {@code folders} are those in which a file of rules can be made. */
    record Overview(String institution, boolean hasInput, List<String> folders, List<Shelf.Entry> files) {}

    /** A file to save, with the version that was edited. */
    record Save(
            @Nullable String file,
            @Nullable String text,
            @Nullable String version) {}

    /** Another reporting date. */
    record NewDate(@Nullable String date) {}

    Api(Shelf shelf, Desk desk, @Nullable Input input) {
        this.shelf = shelf;
        this.desk = desk;
        this.input = input;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/api/overview", json(request -> overview()));
        routes.get("/api/vocabulary", json(request -> Completions.all()));
        routes.get("/api/file", json(request -> shelf.open(query(request, "file"))));
        routes.post("/api/file", json(request -> save(body(request, Save.class))));
        routes.get("/api/trial", json(request -> desk.trial().view()));
        routes.post("/api/date", json(request -> setDate(body(request, NewDate.class))));
        routes.get("/api/rows", json(this::rows));
        routes.get("/api/why", json(this::why));
        routes.get("/api/case", json(request -> CaseDraft.of(query(request, "subject"), outcome(), shelf)));
        routes.post("/api/case", json(request -> body(request, NewCase.class).addTo(shelf, desk)));

        routes.exception(Refused.class, (failure, request) -> refuse(request, failure.status(), failure.getMessage()));
        routes.exception(
                InputException.class,
                (failure, request) -> refuse(request, HttpStatus.BAD_REQUEST, failure.getMessage()));
        routes.exception(
                RulesException.class,
                (failure, request) -> refuse(request, HttpStatus.BAD_REQUEST, failure.getMessage()));
        routes.exception(
                UncheckedIOException.class,
                (failure, request) -> refuse(request, HttpStatus.INTERNAL_SERVER_ERROR, failure.getMessage()));
        routes.exception(
                Exception.class,
                (failure, request) -> refuse(request, HttpStatus.INTERNAL_SERVER_ERROR, ourFault(failure)));
    }

    static String ourFault(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        return cause instanceof OutOfMemoryError
                ? "Out of memory. Start again and give Java more, as in JAVA_OPTS=-Xmx4g."
                : "A fault in ownfunds itself; please report it: " + cause;
    }

    private static void refuse(Context request, HttpStatus status, @Nullable String message) {
        request.status(status)
                .contentType("text/plain; charset=utf-8")
                .result(String.valueOf(message).getBytes(StandardCharsets.UTF_8));
    }

    private static Handler json(Function<Context, Object> answer) {
        return request ->
                request.result(JSON.writeValueAsBytes(answer.apply(request))).contentType("application/json");
    }

    private static <T> T body(Context request, Class<T> type) {
        try {
            return Refused.needed(JSON.readValue(request.bodyAsBytes(), type), "body");
        } catch (IOException e) {
            throw Refused.bad("The request is not the JSON that was expected.");
        }
    }

    private static String query(Context request, String name) {
        return Refused.needed(request.queryParam(name), name);
    }

    private static int number(Context request, String name, int usual) {
        String text = request.queryParam(name);
        if (text != null && !text.matches("[0-9]{1,9}")) {
            throw Refused.bad("The " + name + " must be a whole number.");
        }
        return text == null ? usual : Integer.parseInt(text);
    }

    private Outcome outcome() {
        return desk.trial().outcome();
    }

    private Overview overview() {
        List<String> folders = Stream.of(Shelf.POLICY, Shelf.RULES)
                .filter(shelf::has)
                .map(role -> role.replace("/", ""))
                .toList();
        String name = input == null ? "" : Objects.toString(input.institution().name(), "");
        return new Overview(name, input != null, folders, shelf.entries());
    }

    private Shelf.Opened save(Save save) {
        return desk.save(
                Refused.needed(save.file(), "file"),
                Refused.needed(save.text(), "text"),
                Refused.needed(save.version(), "version"));
    }

    private Trial.View setDate(NewDate body) {
        desk.setDate(date(Refused.needed(body.date(), "date")));
        return desk.trial().view();
    }

    static LocalDate date(String text) {
        Refused notADate = Refused.bad("\"" + text + "\" is not a date that exists, written like 2025-12-31.");
        if (text.length() != "2025-12-31".length()) {
            throw notADate;
        }
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw notADate;
        }
    }

    private Page rows(Context request) {
        String filter = Objects.toString(request.queryParam("filter"), "");
        return outcome().page(query(request, "table"), filter, number(request, "page", 0));
    }

    private Why why(Context request) {
        int width = Math.max(1, Math.min(WIDEST, number(request, "width", USUAL_WIDTH)));
        return outcome().explain(query(request, "id"), width);
    }
}
