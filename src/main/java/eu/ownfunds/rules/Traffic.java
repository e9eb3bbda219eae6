package eu.ownfunds.rules;

import eu.ownfunds.rules.Clause.Group;
import eu.ownfunds.rules.Clause.Match;
import eu.ownfunds.rules.Clause.Over;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a rule matches and gives, by name, of the facts that can pass between the sessions. */
public record Traffic(List<Topic> reads, List<Topic> gives) {
    private static final String TEXT = "\"([^\"\\\\]*)\"";
    private static final Pattern GIVES =
            Pattern.compile("(?<!\\w)(?:Figure\\s*\\.\\s*of|new\\s+(Tally))\\s*\\(\\s*(?:" + TEXT + "\\s*(,)?)?");
    private static final Pattern NAME_IS =
            Pattern.compile("name\\s*==\\s*\\(?\\s*" + TEXT + "\\s*(?:\\)|(\\+[^|?]*))?");
    private static final Pattern NAME_IN = Pattern.compile("name\\s+in\\s*\\((?:\\s*" + TEXT + "\\s*,?)+\\)");
    private static final Pattern REASON_IS = Pattern.compile("reason\\s*(?:==|in)[\\s(]*(?:Reason\\.\\w+[\\s,)]*)+");
    private static final Pattern QUOTED = Pattern.compile(TEXT);
    private static final Pattern REASON = Pattern.compile("Reason\\.(\\w+)");

    /**
     * The facts of one type and name; for a deduction, the name is its reason.
     *
     * @param exact false where this is only how the name starts
     */
    public record Topic(String type, String name, boolean exact) {
        /** The type under which a rule reads the institution's own figures, and no exposure's. */
        static final String OWN_FIGURE = "own Figure";

        public boolean covers(String otherType, String other) {
            return type.equals(otherType) && (exact ? name.equals(other) : other.startsWith(name));
        }

        /** Whether they name a fact in common. A name that is not known at all counts for nothing. */
        public boolean meets(Topic other) {
            return !name.isEmpty()
                    && !other.name.isEmpty()
                    && (covers(other.type, other.name) || other.covers(type, name));
        }
    }

    static Traffic of(Clause conditions, String consequence) {
        return new Traffic(
                read(conditions).distinct().toList(),
                GIVES.matcher(consequence)
                        .results()
                        .map(found -> new Topic(
                                found.group(1) == null ? "Figure" : "BookTotal",
                                found.group(2) == null ? "" : found.group(2),
                                found.group(3) != null))
                        .distinct()
                        .toList());
    }

    public boolean reads(String type) {
        return reads.stream().anyMatch(topic -> topic.type().equals(type));
    }

    private static Stream<Topic> read(Clause clause) {
        if (clause instanceof Group group) {
            return group.members().stream().flatMap(Traffic::read);
        } else if (clause instanceof Over over) {
            return onlyAddsDeductions(over) ? Stream.empty() : read(over.body());
        }
        return clause instanceof Match match && match.from().isEmpty() ? read(match) : Stream.empty();
    }

    private static Stream<Topic> read(Match match) {
        List<String> tests = match.tests().stream()
                .flatMap(test -> Expression.of(test).parts().stream())
                .map(Expression::text)
                .toList();
        String type = FactNames.nameOf(match.type());
        if (type.equals("Figure") && tests.stream().anyMatch(test -> test.matches("subject\\s*==\\s*\"\""))) {
            type = Topic.OWN_FIGURE;
        }
        for (String test : tests) {
            Optional<List<Topic>> named = named(type, test);
            if (named.isPresent()) {
                return named.get().stream();
            }
        }
        return Stream.of(new Topic(type, "", false));
    }

    private static Optional<List<Topic>> named(String type, String test) {
        Matcher one = NAME_IS.matcher(test);
        if (one.matches()) {
            return Optional.of(List.of(new Topic(type, one.group(1), one.group(2) == null)));
        } else if (NAME_IN.matcher(test).matches() || REASON_IS.matcher(test).matches()) {
            return Optional.of((test.startsWith("name") ? QUOTED : REASON)
                    .matcher(test)
                    .results()
                    .map(each -> new Topic(type, each.group(1), true))
                    .toList());
        }
        return Optional.empty();
    }

    /** Whether the book's deductions, added up by tier and reason, give the same result as each of them would. */
    private static boolean onlyAddsDeductions(Over over) {
        List<Clause> body = over.body().ways().stream().flatMap(List::stream).toList();
        if (body.size() != 1
                || !(body.get(0) instanceof Match match)
                || !match.typeName().equals("Deduction")) {
            return false;
        }
        List<String> amounts = new ArrayList<>(List.of(match.variable() + ".amount()"));
        for (String test : match.tests()) {
            Expression each = Expression.of(test);
            if (each.text().equals("amount")) {
                amounts.add(each.variable());
            } else if (!Expression.namesIn(each.text()).stream()
                    .allMatch(name -> name.matches("tier|reason|in|not")
                            || (name.startsWith("$") && !match.variables().contains(name)))) {
                return false;
            }
        }
        return !over.calls().isEmpty()
                && over.calls().stream()
                        .allMatch(call -> call.function().equals("total") && amounts.contains(call.argument()));
    }

    public void writeTo(DataOutputStream out) throws IOException {
        for (List<Topic> topics : List.of(reads, gives)) {
            out.writeInt(topics.size());
            for (Topic topic : topics) {
                out.writeUTF(topic.type());
                out.writeUTF(topic.name());
                out.writeBoolean(topic.exact());
            }
        }
    }

    public static Traffic readFrom(DataInputStream in) throws IOException {
        return new Traffic(topics(in), topics(in));
    }

    private static List<Topic> topics(DataInputStream in) throws IOException {
        List<Topic> topics = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            topics.add(new Topic(in.readUTF(), in.readUTF(), in.readBoolean()));
        }
        return List.copyOf(topics);
    }
}
