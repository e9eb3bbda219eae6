package eu.ownfunds.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;

/** The backstop in SQL on DuckDB, CSV to CSV. Its arguments are the book's folder, the date and the output folder. */
public final class SqlPeer {
    private SqlPeer() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        String script = Files.readString(Path.of("src/test/resources/backstop.sql"))
                .replace("${book}", arguments[0].replace("'", "''"))
                .replace("${date}", LocalDate.parse(arguments[1]).toString())
                .replace("${out}", arguments[2].replace("'", "''"));
        Files.createDirectories(Path.of(arguments[2]));
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duck.createStatement()) {
            statement.execute(script);
        }
    }
}
