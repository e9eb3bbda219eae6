package eu.ownfunds.manual;

/** An act that has a folder of rules, and its consolidated text on EUR-Lex. */
enum Act {
    CRR("crr/", "Regulation (EU) No 575/2013 (CRR)", "02013R0575-20250101"),
    RTS("rts-241-2014/", "Delegated Regulation (EU) No 241/2014 (RTS)", "02014R0241-20230509"),
    CRD("crd/", "Directive 2013/36/EU (CRD)", "02013L0036-20260111");

    private final String folder;
    private final String title;
    private final String celex;

    Act(String folder, String title, String celex) {
        this.folder = folder;
        this.title = title;
        this.celex = celex;
    }

    /** The number of a file's article, such as {@code 47c}. */
    static String articleOf(RuleFile file) {
        return file.path().replaceFirst(".*art-0*(\\d+[a-z]?).*", "$1");
    }

    String title() {
        return title;
    }

    boolean has(RuleFile file) {
        return file.path().startsWith(folder);
    }

    String addressOf(RuleFile file) {
        return "https://eur-lex.europa.eu/legal-content/EN/TXT/HTML/?uri=CELEX:" + celex + "#art_" + articleOf(file);
    }
}
