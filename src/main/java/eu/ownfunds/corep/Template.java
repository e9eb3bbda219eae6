package eu.ownfunds.corep;

/** The templates that we fill. */
enum Template {
    C_01_00("Own funds"),
    C_03_00("Capital ratios and capital levels"),
    C_04_00("Memorandum items"),
    C_35_01("The deduction for non-performing exposures"),
    C_35_02("Minimum coverage and exposure value of parts that are not forborne under CRR 47c(6)"),
    C_35_03("Minimum coverage and exposure value of parts that are forborne under CRR 47c(6)");

    private final String title;
    private final String code = "C " + name().substring(2).replace('_', '.');

    Template(String title) {
        this.title = title;
    }

    static Template withCode(String code) {
        return valueOf(code.replace(' ', '_').replace('.', '_'));
    }

    /** {@code C 35.01}. */
    String code() {
        return code;
    }

    /** {@code C_35.01}. */
    String id() {
        return code.replace(' ', '_');
    }

    String title() {
        return title;
    }

    /** Whether its columns are the years since the classification, and their total. */
    boolean byYear() {
        return code.startsWith("C 35");
    }
}
