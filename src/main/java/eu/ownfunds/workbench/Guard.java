package eu.ownfunds.workbench;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Lets in only the page that holds the token: not another user of the machine, and not another site in the browser. */
final class Guard implements Handler {
    private static final int TOKEN_BYTES = 24;
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
            + "require-trusted-types-for 'script'";

    private final String token;

    Guard() {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        this.token = HexFormat.of().formatHex(random);
    }

    String token() {
        return token;
    }

    @Override
    public void handle(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cross-Origin-Opener-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        // A name that merely resolves to this machine is another site, which could otherwise read our answers.
        String host = String.valueOf(request.header("Host"));
        int port = request.req().getLocalPort();
        if (!host.matches("(127\\.0\\.0\\.1|localhost)(:" + port + ")" + (port == 80 ? "?" : ""))) {
            throw new Refused(HttpStatus.FORBIDDEN, "The workbench answers only at the address that it printed.");
        }
        String origin = request.header("Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new Refused(HttpStatus.FORBIDDEN, "The workbench answers only its own page.");
        }
        if (!Assets.isPublic(request.path()) && !hasToken(request)) {
            throw new Refused(
                    HttpStatus.FORBIDDEN,
                    "The token is missing or out of date. Open the whole address that \"ownfunds serve\" printed.");
        }
    }

    /** No cookie holds the token, since a browser would send that to every port of this machine. */
    private boolean hasToken(Context request) {
        String given = request.path().equals("/")
                ? request.queryParam("token")
                : String.valueOf(request.header("Authorization")).replaceFirst("^Bearer ", "");
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }
}
