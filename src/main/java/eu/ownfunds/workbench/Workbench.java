package eu.ownfunds.workbench;

import eu.ownfunds.Input;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import io.javalin.Javalin;
import io.javalin.util.JavalinBindException;
import java.net.URI;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A running workbench. It listens on loopback only, and answers only those who have the token in its address. */
public final class Workbench implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final long LARGEST_REQUEST = 16L << 20;

    private final Guard guard = new Guard();
    private final Desk desk;
    private final Javalin server;

    private Workbench(Desk desk, Api api) {
        this.desk = desk;
        this.server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.maxRequestSize = LARGEST_REQUEST;
            config.routes.before(guard);
            config.routes.get("/", Assets::page);
            config.routes.get("/assets/{name}", Assets::asset);
            api.addTo(config.routes);
        });
    }

    /**
     * Loads the rules and starts to listen.
     *
     * @param input what to assess, if anything
     * @param date the reporting date; where there is none, the page asks for it
     * @param port 0 for any that is free
     * @param progress receives a line for a person whenever a slow step begins
     * @throws InputException where a folder is missing or the port is taken
     */
    public static Workbench start(
            Folders folders, @Nullable Input input, @Nullable LocalDate date, int port, Consumer<String> progress) {
        Folders real = folders.real();
        Shelf shelf = new Shelf(real);
        Desk desk = new Desk(real, shelf, input, date);
        Workbench workbench = new Workbench(desk, new Api(shelf, desk, input));
        try {
            workbench.server.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            desk.close();
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    "port " + port,
                    "it is in use or not allowed; choose another, or leave out --port");
        }
        desk.open(progress);
        return workbench;
    }

    /** The address to open, with its token. */
    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.port() + "/?token=" + guard.token());
    }

    /** Waits until the workbench is closed. */
    public void await() throws InterruptedException {
        server.jettyServer().server().join();
    }

    @Override
    public void close() {
        server.stop();
        desk.close();
    }
}
