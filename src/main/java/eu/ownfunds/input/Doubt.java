package eu.ownfunds.input;

/** Something in a file is not beyond doubt, so the {@link FastLane} leaves the whole file to the general reader. */
final class Doubt extends Exception {
    private static final long serialVersionUID = 1;

    Doubt(String what) {
        super(what, null, false, false);
    }

    static void unless(boolean certain, String what) throws Doubt {
        if (!certain) {
            throw new Doubt(what);
        }
    }
}
