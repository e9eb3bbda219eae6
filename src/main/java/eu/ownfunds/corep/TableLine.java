package eu.ownfunds.corep;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A line of one of this package's resource tables, whose fields stand between bars. */
record TableLine(int number, List<String> fields) {
    static List<TableLine> read(String resource) {
        String[] lines;
        try (InputStream in = Objects.requireNonNull(TableLine.class.getResourceAsStream(resource), resource)) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1);
        } catch (IOException e) {
            throw new IllegalStateException("cannot read " + resource, e);
        }
        List<TableLine> table = new ArrayList<>();
        for (int index = 0; index < lines.length; index++) {
            if (!lines[index].isBlank() && !lines[index].startsWith("#")) {
                table.add(new TableLine(index + 1, List.of(lines[index].split("\\|", -1))));
            }
        }
        return table;
    }

    String text(int field) {
        return fields.get(field).strip();
    }

    /** A row's code; 0 where the field is empty. */
    int code(int field) {
        return text(field).isEmpty() ? 0 : Integer.parseInt(text(field));
    }

    List<String> words(int field) {
        return List.of(text(field).split(" ", -1));
    }
}
