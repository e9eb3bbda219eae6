package eu.ownfunds.rules.check;

import eu.ownfunds.rules.check.Source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** What a {@code declare} says: the name of a fact, and its fields. */
public record Declaration(String name, int line, Span span, List<Field> fields) {
    private static final Pattern HEAD = Pattern.compile("declare\\s+([A-Z][A-Za-z0-9]{1,80})(?=\\s)");
    private static final Pattern FIELD = Pattern.compile(
            "\\s*([a-z]\\w{0,80})[ \\t]*:[ \\t]*([\\w.]+)([ \\t]+or[ \\t]+empty)?(?:[ \\t]*[;,]|(?=\\s))");
    private static final Pattern RESERVED = Pattern.compile(
            "when|then|end|rule|hashCode|toString|equals|wait|notify|notifyAll|clone|finalize|get[A-Z].*");
    private static final int MOST_FIELDS = 100;

    /** One field, with its type as it is written. */
    public record Field(String name, String type, boolean mayBeEmpty, int line) {}

    /** The declarations of a file that can be read. */
    public static List<Declaration> allIn(Source source, Mistakes mistakes) {
        List<Declaration> all = new ArrayList<>();
        for (Span span : new Layout(source, new Mistakes("")).declarations()) {
            read(source, span, mistakes).ifPresent(all::add);
        }
        return all;
    }

    private static Optional<Declaration> read(Source source, Span span, Mistakes mistakes) {
        int line = source.line(span.start());
        int end = span.end() - "end".length();
        Matcher head = HEAD.matcher(source.code()).region(span.start(), end);
        if (!head.lookingAt()) {
            mistakes.add(line, "a fact's name is one word that starts with a capital, as in `declare LargeLoan`");
            return Optional.empty();
        }
        List<Field> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(source.code());
        int at = head.end();
        while (field.region(at, end).lookingAt()) {
            fields.add(new Field(field.group(1), field.group(2), field.group(3) != null, source.line(field.start(1))));
            at = field.end();
        }
        String rest = source.code().substring(at, end).stripLeading();
        if (!rest.isEmpty()) {
            mistakes.add(
                    source.line(end - rest.length()),
                    "write each field like `amount : Money`, or `due : Date or empty`, and nothing else");
        } else if (fields.size() > MOST_FIELDS) {
            mistakes.add(line, "a fact has at most " + MOST_FIELDS + " fields");
        }
        checkNames(fields, mistakes);
        return Optional.of(new Declaration(head.group(1), line, span, fields));
    }

    private static void checkNames(List<Field> fields, Mistakes mistakes) {
        Set<String> seen = new HashSet<>();
        for (Field field : fields) {
            if (!seen.add(field.name().toLowerCase(Locale.ROOT))) {
                mistakes.add(field.line(), "this fact has the field `" + field.name() + "` twice");
            } else if (SourceVersion.isKeyword(field.name())
                    || RESERVED.matcher(field.name()).matches()
                    || (field.name().equals("subject") && !field.type().matches("Text|String"))) {
                mistakes.add(
                        field.line(), "`" + field.name() + "` has a meaning of its own; give the field another name");
            }
        }
    }
}
