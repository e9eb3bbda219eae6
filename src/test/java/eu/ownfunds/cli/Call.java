package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the command line, in this process. */
record Call(int status, String out, String err) {
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }

    /** Status 2, these words on standard error, and neither a result nor a stack trace. */
    void assertRefused(String... words) {
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
