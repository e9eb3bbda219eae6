package eu.ownfunds.rules.check;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.Node;

/**
 * A piece of a rule that is read as Java, and where its mistakes go.
 *
 * @param line the line of the file on which the piece starts
 */
record Snippet(int line, Mistakes mistakes) {
    static JavaParser parser() {
        return new JavaParser(new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.RAW)
                .setAttributeComments(false));
    }

    /** A part of the piece as it was written, in backquotes. */
    static String quote(Node node) {
        return "`" + text(node) + "`";
    }

    static String text(Node node) {
        return node.getTokenRange()
                .map(Object::toString)
                .orElseGet(node::toString)
                .replaceAll("\\s+", " ");
    }

    /** Records a mistake. The kind of a mistaken value is unknown, so that no other mistake follows from it. */
    Class<?> refuse(Node node, String message) {
        mistakes.add(line + node.getBegin().map(begin -> begin.line - 1).orElse(0), message);
        return Kinds.UNKNOWN;
    }
}
