package eu.ownfunds.input.csv;

import java.io.IOException;

/** Something in a file is not beyond doubt, so the {@link FastLane} leaves the whole file to the general reader. */
final class NotPlain extends IOException {
    private static final long serialVersionUID = 1;

    NotPlain(String what) {
        super(what);
    }

    static void unless(boolean certain, String what) throws NotPlain {
        if (!certain) {
            throw new NotPlain(what);
        }
    }
}
