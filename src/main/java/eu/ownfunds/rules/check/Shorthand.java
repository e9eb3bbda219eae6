package eu.ownfunds.rules.check;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes out the short forms of a rule file as plain DRL, with each line where it was. */
public final class Shorthand {
    /** The condition on a figure that has no subject. */
    public static final String OWN_FIGURE = "InstitutionFigure";

    private static final Pattern OWN = Pattern.compile("(?<![\\w$.])" + OWN_FIGURE + "\\s*\\(");
    private static final Pattern ONE_TEXT = Pattern.compile("\\s*\" *\"\\s*");
    private static final Pattern NAME = Pattern.compile("(?s)\\s*[\"$(](?!\\w*\\s*:).*");

    private Shorthand() {}

    /** For a reader that leaves the mistakes to another. */
    public static String expand(String text) {
        return expand(text, new Mistakes(""));
    }

    public static String expand(String text, Mistakes mistakes) {
        return Templates.expand(text.contains(OWN_FIGURE) ? ownFigures(new Source(text), mistakes) : text, mistakes);
    }

    private static String ownFigures(Source source, Mistakes mistakes) {
        StringBuilder plain = new StringBuilder();
        int done = 0;
        for (Matcher own = OWN.matcher(source.code()); own.find(done); ) {
            Source.Span name = source.arguments(own.end() - 1).get(0);
            String code = source.code().substring(name.start(), name.end());
            String written = source.text().substring(name.start(), name.end());
            plain.append(source.text(), done, own.start())
                    .append("Figure")
                    .append(source.text(), own.start() + OWN_FIGURE.length(), own.end());
            if (NAME.matcher(code).matches()) {
                plain.append("name == ")
                        .append(ONE_TEXT.matcher(code).matches() ? written : "(" + written + ")")
                        .append(", subject == \"\"");
            } else {
                plain.append(written.replaceAll("[^\n]", "")).append("subject == \"\"");
                mistakes.add(
                        source.line(own.start()),
                        "the figure's name comes first, in quotes, as in `" + OWN_FIGURE
                                + "(\"cet1\", $cet1 : amount)`");
            }
            done = name.end();
        }
        return plain.append(source.text().substring(done)).toString();
    }
}
