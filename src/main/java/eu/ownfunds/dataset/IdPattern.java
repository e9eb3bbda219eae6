package eu.ownfunds.dataset;

/**
 * Whether ids all follow one pattern: the same text around numbers that are either all padded alike or never padded.
 * No two such ids are one id spelt twice, which spares most large books the search.
 */
final class IdPattern {
    private String first = "";
    private boolean sameWidths = true;
    private boolean neverPadded = true;

    /** Takes the next id, and says whether it follows the pattern of all before it. An empty one does. */
    boolean admits(String id) {
        if (first.isEmpty()) {
            first = id;
        }
        int at = 0;
        int inFirst = 0;
        while (at < id.length() && inFirst < first.length()) {
            int width = digitsFrom(id, at);
            int widthInFirst = digitsFrom(first, inFirst);
            if (width > 0 && widthInFirst > 0) {
                sameWidths &= width == widthInFirst;
                neverPadded &= width == 1 || id.charAt(at) != '0';
                at += width;
                inFirst += widthInFirst;
            } else if (id.charAt(at++) != first.charAt(inFirst++)) {
                return false;
            }
        }
        return id.isEmpty() || (at == id.length() && inFirst == first.length() && (sameWidths || neverPadded));
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (IdForms.isDigitAt(text, end)) {
            end++;
        }
        return end - start;
    }
}
