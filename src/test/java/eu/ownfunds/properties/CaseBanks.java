package eu.ownfunds.properties;

import eu.ownfunds.input.document.Documents;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The inputs of the shipped cases. Between them they reach every rule, which no generator does. */
final class CaseBanks {
    static final List<Bank> ALL = read();

    private CaseBanks() {}

    private static List<Bank> read() {
        try (Stream<Path> files = Files.walk(Path.of("testdata"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .filter(file -> Files.isDirectory(Path.of("rules").resolve(file.getName(1))))
                    .sorted()
                    .flatMap(file -> banksIn(file).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Bank> banksIn(Path file) {
        List<Bank> banks = new ArrayList<>();
        for (Node item : ((Node.Items) Documents.read(file)).items()) {
            Map<String, Node> body = ((Node.Fields) item).fields();
            if (body.containsKey("expect") && body.get("date") instanceof Node.Text date) {
                Bank bank = new Bank(file + ":" + item.line(), LocalDate.parse(date.text()));
                Tables.names().stream()
                        .filter(body::containsKey)
                        .forEach(table -> rowsOf(table, body.get(table)).forEach(row -> bank.add(table, row)));
                banks.add(bank);
            }
        }
        return banks;
    }

    private static List<Map<String, String>> rowsOf(String table, Node node) {
        if (node instanceof Node.Items rows) {
            return rows.items().stream().map(CaseBanks::cells).toList();
        } else if (table.equals("capital")) {
            return cells(node).entrySet().stream()
                    .map(item -> Bank.row("item", item.getKey(), "amount", item.getValue()))
                    .toList();
        }
        return List.of(cells(node));
    }

    private static Map<String, String> cells(Node row) {
        Map<String, String> cells = new LinkedHashMap<>();
        ((Node.Fields) row)
                .fields()
                .forEach((column, cell) -> cells.putAll(Bank.row(column, ((Node.Text) cell).text())));
        return cells;
    }
}
