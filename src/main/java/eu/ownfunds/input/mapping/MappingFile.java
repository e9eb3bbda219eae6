package eu.ownfunds.input.mapping;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.document.Documents;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.TextFiles;
import eu.ownfunds.input.values.BadCell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Names;
import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and checks a mapping's YAML. */
final class MappingFile {
    private static final String VERSION = "format_version";
    private static final List<String> PARTS = List.of("file", "sheet", "columns", "codes", "constants");

    private final String source;
    private final List<String> lines;
    private final Faults faults = new Faults();

    private MappingFile(String source, List<String> lines) {
        this.source = source;
        this.lines = lines;
    }

    static Mapping read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limits.MAPPING_BYTES + 1);
        } catch (IOException e) {
            throw InputException.of(FaultCode.BAD_MAPPING, file.toString(), TextFiles.cannotRead(e));
        }
        if (bytes.length > Limits.MAPPING_BYTES) {
            throw InputException.of(
                    FaultCode.BAD_MAPPING,
                    file.toString(),
                    "the mapping has more than " + Limits.MAPPING_BYTES + " bytes, which is the limit");
        }
        java.security.MessageDigest digest = Sha256.start();
        digest.update(bytes);
        MappingFile reader = new MappingFile(
                file.toString(),
                new String(bytes, StandardCharsets.UTF_8).lines().toList());
        Mapping mapping = reader.mapping(Documents.read(file), Sha256.finish(digest));
        reader.faults.throwIfAny();
        return mapping;
    }

    private Mapping mapping(Node root, String sha256) {
        if (root instanceof Node.Fields map
                && map.fields().get(VERSION) instanceof Node.Text version
                && !version.text().equals("1")) {
            faults.add(
                    FaultCode.BAD_MAPPING,
                    at(version),
                    "",
                    version.text(),
                    "this version of ownfunds reads mappings of format_version 1");
            return Mapping.NONE;
        }
        Map<String, Node> keys = keys(
                root,
                joined(List.of(VERSION), FormatKeys.OF_TABLE, Tables.names()),
                "a table, such as exposures, or one of " + String.join(", ", FormatKeys.OF_TABLE));
        Formats formats = formats(keys);
        Map<String, TableMapping> tables = new HashMap<>();
        keys.forEach((key, node) -> Tables.named(key).ifPresent(table -> tables.put(key, table(table, node, formats))));
        return new Mapping(formats, tables, sha256);
    }

    private TableMapping table(TableSchema table, Node node, Formats wider) {
        List<String> allowed = joined(PARTS, FormatKeys.OF_TABLE, List.of());
        Map<String, Node> keys = keys(node, allowed, "one of " + String.join(", ", allowed));
        Node place = keys.getOrDefault("file", keys.get("sheet"));
        if (keys.containsKey("file") && keys.containsKey("sheet")) {
            faults.add(
                    FaultCode.BAD_MAPPING,
                    at("sheet", keys.get("sheet")),
                    "expected file, for a folder, or sheet, for a workbook; not both");
        }
        Map<String, TableMapping.From> columns = new HashMap<>();
        columnsIn(keys, "columns", table).forEach((name, from) -> columns.put(name, from(name, from)));
        Map<String, Map<String, String>> codes = new HashMap<>();
        columnsIn(keys, "codes", table).forEach((name, list) -> {
            Map<String, String> meanings = new HashMap<>();
            fields(list).forEach((code, meaning) -> meanings.put(Texts.clean(code), value(table, name, meaning)));
            codes.put(name, meanings);
        });
        Map<String, String> constants = new HashMap<>();
        columnsIn(keys, "constants", table).forEach((name, constant) -> {
            constants.put(name, value(table, name, constant));
            if (columns.containsKey(name) || codes.containsKey(name)) {
                faults.add(
                        FaultCode.BAD_MAPPING,
                        at(constant),
                        name + " is a constant, so it can have no entry under columns or codes");
            }
        });
        return new TableMapping(
                place == null ? at(table.name(), node) : at(place),
                place == null ? "" : name(place),
                formats(keys).within(wider),
                columns,
                codes,
                constants);
    }

    private Map<String, Node> columnsIn(Map<String, Node> keys, String part, TableSchema table) {
        Node node = keys.get(part);
        List<String> names = table.columns().stream().map(ColumnSchema::name).toList();
        return node == null
                ? Map.of()
                : keys(node, names, "a column of " + table.name() + " before the colon, such as " + names.get(0));
    }

    private TableMapping.From from(String column, Node node) {
        if (!(node instanceof Node.Fields)) {
            return new TableMapping.From(name(node), Formats.NONE, at(node));
        }
        List<String> allowed = joined(List.of("from"), FormatKeys.OF_COLUMN, List.of());
        Map<String, Node> keys = keys(node, allowed, "one of " + String.join(", ", allowed));
        Node from = keys.get("from");
        return new TableMapping.From(from == null ? column : name(from), formats(keys), at(column, node));
    }

    /** A constant, or the meaning of a code: written plainly, whatever the formats of the files. */
    private String value(TableSchema table, String column, Node node) {
        String text = text(node);
        try {
            if (!text.isEmpty()) {
                Field.plainValue(table.column(column).orElseThrow(), text);
            }
        } catch (BadCell e) {
            faults.add(FaultCode.BAD_MAPPING, at(node), column, text, String.valueOf(e.getMessage()));
        }
        return text;
    }

    private Formats formats(Map<String, Node> keys) {
        Map<String, String> given = new HashMap<>();
        List<String> empty = new ArrayList<>();
        keys.forEach((key, node) -> {
            if (key.equals("empty")) {
                (node instanceof Node.Items list ? list.items() : List.of(node)).forEach(each -> empty.add(text(each)));
            } else if (FormatKeys.OF_TABLE.contains(key)) {
                String text = node instanceof Node.Text value ? value.text() : "";
                try {
                    given.put(key, FormatKeys.checked(key, text));
                } catch (BadCell e) {
                    faults.add(FaultCode.BAD_MAPPING, at(key, node), "", text, "for " + key + ", " + e.getMessage());
                }
            }
        });
        return new Formats(Map.copyOf(given), List.copyOf(empty));
    }

    /** The entries of a map, each under the allowed name that its key spells. */
    private Map<String, Node> keys(Node node, List<String> allowed, String expected) {
        Map<String, Node> keys = new LinkedHashMap<>();
        fields(node).forEach((key, value) -> {
            Optional<String> known = allowed.stream()
                    .filter(name -> Words.fold(name).equals(Words.fold(key)))
                    .findFirst();
            if (known.isEmpty()) {
                faults.add(
                        FaultCode.BAD_MAPPING,
                        at(key, value),
                        "",
                        key,
                        "expected " + expected + Names.hint(key, allowed));
            } else if (keys.put(known.get(), value) != null) {
                faults.add(FaultCode.BAD_MAPPING, at(key, value), known.get() + " is there twice");
            }
        });
        return keys;
    }

    private Map<String, Node> fields(Node node) {
        if (node instanceof Node.Fields map) {
            return map.fields();
        } else if (!(node instanceof Node.Text text && text.text().isEmpty())) {
            faults.add(FaultCode.BAD_MAPPING, at(node), "expected lines of the form \"name: value\"");
        }
        return Map.of();
    }

    private String name(Node node) {
        String name = text(node);
        if (name.isEmpty() && node instanceof Node.Text) {
            faults.add(FaultCode.BAD_MAPPING, at(node), "expected a name after the colon");
        }
        return name;
    }

    private String text(Node node) {
        if (node instanceof Node.Text text) {
            return Texts.clean(text.text());
        }
        faults.add(FaultCode.BAD_MAPPING, at(node), "expected one value, not a list or a map");
        return "";
    }

    private Origin at(Node node) {
        return new Origin(source, 0, node.line());
    }

    /** A block starts below its key, and only its own line is known. */
    private Origin at(String key, Node value) {
        for (int line = Math.min(value.line(), lines.size()); line > 0; line--) {
            if (lines.get(line - 1).contains(key + ":")) {
                return new Origin(source, 0, line);
            }
        }
        return at(value);
    }

    private static List<String> joined(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
