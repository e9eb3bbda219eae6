package eu.ownfunds.input.document;

import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** The tokens of a YAML file. No value is resolved as YAML 1.1 would: {@code no}, {@code 010} and 1:30 stay as written. */
final class YamlTokens implements Token.Source {
    /** Characters from the end of one value to the end of the next, comments included. */
    private static final int LONGEST_STRETCH = 10 * Limits.CELL_LENGTH;

    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?");
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final String STANDARD = "tag:yaml.org,2002:";
    private static final Set<String> TAGS =
            Set.of("str", "int", "float", "bool", "null", "timestamp", "seq", "map", "merge");

    private final String source;
    private final Parser parser;
    private int line = 1;
    private int stretch;

    YamlTokens(String source, Reader text) {
        this.source = source;
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.parser = new ParserImpl(new StreamReader(new Watched(text)), options);
    }

    @Override
    public Token next() throws IOException {
        try {
            Token token = null;
            while (token == null) {
                stretch = 0;
                Event event = parser.getEvent();
                line = event.getStartMark().getLine() + 1;
                token = tokenOf(event);
            }
            return token;
        } catch (MarkedYAMLException e) {
            throw Documents.fault(
                    source,
                    e.getProblemMark() == null ? line : e.getProblemMark().getLine() + 1,
                    Documents.MALFORMED + e.getProblem());
        } catch (ReaderException e) {
            throw Documents.fault(
                    source,
                    0,
                    e.getCodePoint() == 0
                            ? TextFiles.NOT_UTF8
                            : Documents.MALFORMED + "YAML does not allow the character U+"
                                    + HexFormat.of().withUpperCase().toHexDigits((char) e.getCodePoint()));
        } catch (YAMLException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw Documents.fault(source, line, Documents.MALFORMED + e.getMessage());
        } catch (NumberFormatException e) {
            throw Documents.fault(source, line, Documents.MALFORMED + "an escape names no character");
        }
    }

    private @Nullable Token tokenOf(Event event) {
        if (event instanceof ScalarEvent scalar) {
            return scalar(scalar);
        } else if (event instanceof CollectionStartEvent start) {
            checkTag(start.getTag());
            return new Token(
                    event instanceof MappingStartEvent ? Token.Kind.MAP : Token.Kind.LIST,
                    "",
                    Objects.requireNonNullElse(start.getAnchor(), ""),
                    line);
        } else if (event instanceof CollectionEndEvent) {
            return new Token(Token.Kind.CLOSE, "", "", line);
        } else if (event instanceof AliasEvent alias) {
            return new Token(Token.Kind.ALIAS, alias.getAnchor(), "", line);
        }
        return event instanceof StreamEndEvent ? new Token(Token.Kind.END, "", "", line) : null;
    }

    private Token scalar(ScalarEvent scalar) {
        String tag = scalar.getTag();
        checkTag(tag);
        String text = scalar.getValue();
        String anchor = Objects.requireNonNullElse(scalar.getAnchor(), "");
        boolean plain = tag == null ? scalar.isPlain() : !tag.equals(STANDARD + "str") && !tag.equals("!");
        if (plain && text.isEmpty()) {
            return new Token(Token.Kind.UNWRITTEN, "", anchor, line);
        } else if (plain && NULLS.contains(text)) {
            return new Token(Token.Kind.TEXT, "", anchor, line);
        } else if (plain && text.equals("<<")) {
            return new Token(Token.Kind.MERGE, text, anchor, line);
        }
        boolean number = plain && text.charAt(0) <= '9' && NUMBER.matcher(text).matches();
        return new Token(number ? Token.Kind.NUMBER : Token.Kind.TEXT, text, anchor, line);
    }

    private void checkTag(@Nullable String tag) {
        if (tag != null && !tag.equals("!") && !TAGS.contains(tag.replace(STANDARD, ""))) {
            throw Documents.fault(
                    source, line, "the tag " + tag.replace(STANDARD, "!!") + " is not read; write the value out");
        }
    }

    /** SnakeYAML holds a whole value before it hands it over, so an endless one must be stopped as it is read. */
    private final class Watched extends Reader {
        private final Reader text;

        Watched(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (stretch > LONGEST_STRETCH) {
                throw Documents.fault(
                        source, line, Documents.TOO_LONG + ", or the comments here are ten times as long");
            }
            // SnakeYAML needs a spare place to complete a surrogate pair.
            int count = text.read(buffer, offset, Math.max(1, length - 1));
            stretch += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
