package eu.ownfunds.input.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.TextFiles;
import java.io.IOException;
import java.io.Reader;

/** The tokens of a JSON file. */
final class JsonTokens implements Token.Source {
    private final String source;
    private final JsonParser parser;

    JsonTokens(String source, Reader text) throws IOException {
        this.source = source;
        this.parser = JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Limits.CELL_LENGTH)
                        .maxNameLength(Limits.CELL_LENGTH)
                        .maxNumberLength(Limits.CELL_LENGTH)
                        .build())
                .build()
                .createParser(text);
    }

    @Override
    public Token next() throws IOException {
        try {
            JsonToken token = parser.nextToken();
            int line = parser.currentTokenLocation().getLineNr();
            if (token == null) {
                return new Token(Token.Kind.END, "", "", line);
            }
            return switch (token) {
                case START_OBJECT -> new Token(Token.Kind.MAP, "", "", line);
                case START_ARRAY -> new Token(Token.Kind.LIST, "", "", line);
                case END_OBJECT, END_ARRAY -> new Token(Token.Kind.CLOSE, "", "", line);
                case VALUE_NULL -> new Token(Token.Kind.TEXT, "", "", line);
                default ->
                    new Token(token.isNumeric() ? Token.Kind.NUMBER : Token.Kind.TEXT, parser.getText(), "", line);
            };
        } catch (StreamConstraintsException e) {
            throw Documents.fault(source, parser.currentLocation().getLineNr(), Documents.TOO_LONG);
        } catch (JsonProcessingException e) {
            throw Documents.fault(source, parser.currentLocation().getLineNr(), Documents.MALFORMED + causeOf(e));
        }
    }

    /** Jackson's own words, without its advice to programmers. */
    private static String causeOf(JsonProcessingException failure) {
        String cause = failure.getOriginalMessage().lines().findFirst().orElse("");
        if (TextFiles.isUndecodable(cause)) {
            return TextFiles.NOT_UTF8;
        } else if (cause.contains("(non-standard) comment")) {
            return "JSON has no comments; remove this one";
        }
        return cause.replaceAll("\\[Source: [^;]*; ", "[").replaceFirst(": enable .*", "");
    }
}
