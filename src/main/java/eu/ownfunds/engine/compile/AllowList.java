package eu.ownfunds.engine.compile;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The members that compiled rules may use: our vocabulary, plain values and collections, and Drools' own scaffolding. */
final class AllowList {
    /** Allows each member of a type but for those that a pattern names, or only those. */
    private record Entry(Pattern owner, Predicate<String> member) {}

    private static final List<Entry> ANYWHERE = List.of(
            all("eu/ownfunds/facts/.*|eu/ownfunds/results/(Finding|Deduction|Figure|Severity)"),
            only("java/lang/Object", "(<init>|equals|toString)\\(.*"),
            only(
                    "java/lang/(Enum|Comparable|CharSequence|Iterable)",
                    "(<init>|valueOf|name|ordinal|equals|compareTo|toString|length|iterator)\\(.*"),
            only("java/lang/System", "arraycopy\\(.*"), // what an enum's values() compiles to
            only("java/lang/(RuntimeException|IllegalStateException|IllegalArgumentException)", "<init>\\(.*"),
            except(
                    "java/lang/String",
                    "(<init>|getBytes|format|formatted|intern|resolveConstantDesc|describeConstable)\\(.*|to(Lower|Upper)Case\\(\\).*"),
            except(
                    "java/lang/(Integer|Long|Boolean|Character|Number|StringBuilder)",
                    "(getInteger|getLong|getBoolean|resolveConstantDesc|describeConstable)\\(.*"),
            only("java/lang/Math", "(min|max|abs|floorDiv|floorMod|\\w+Exact)\\(.*"),
            all("java/math/(BigDecimal|RoundingMode)"),
            except(
                    "java/time/(LocalDate|Period|Year|YearMonth|Month|DayOfWeek|temporal/ChronoUnit|temporal/TemporalAdjusters)",
                    "(now|format|query|datesUntil|getDisplayName)\\(.*"),
            except(
                    "java/util/(Collection|List|ArrayList|Set|HashSet|TreeSet|Map|Map\\$Entry|HashMap|TreeMap|Iterator|Comparator|Objects|Optional)",
                    "parallelStream\\(.*"),
            only("java/util/Arrays", "asList\\(.*"),
            only("java/util/Collections", "(empty\\w+|singleton\\w*|min|max|sort|reverse|frequency|disjoint)\\(.*"),
            except("java/util/stream/(Stream|Collectors)", "(parallel|generate|iterate|\\w*Concurrent\\w*)\\(.*"),
            only("java/lang/invoke/(StringConcatFactory|LambdaMetafactory)", "bootstrap .*"),
            only("org/drools/model/Drools", "insert\\(Ljava/lang/Object;\\)V"),
            all(
                    "org/drools/model/(operators/\\w+|functions/PredicateInformation)|org/drools/modelcompiler/util/EvaluationUtil"),
            only("org/drools/modelcompiler/dsl/pattern/D", "eval\\(Lorg/drools/model/functions/Operator.*"));

    /** What the code that Drools generates around the rules needs, and a rule's own code does not. */
    private static final List<Entry> IN_SCAFFOLDING = List.of(
            all(
                    "org/drools/model/.*|org/drools/modelcompiler/dsl/pattern/D|org/drools/core/base/accumulators/\\w+|eu/ownfunds/engine/drools/Fold\\$\\w+"),
            only(
                    "java/time/format/DateTimeFormatterBuilder|org/drools/util/DateUtils|java/util/Locale",
                    "(<init>|appendPattern|parseCaseInsensitive|toFormatter|getDateFormatMask)\\(.*|ENGLISH.*"));

    private AllowList() {}

    /** Whether code may use a member, given as its name followed by its descriptor. */
    static boolean allows(String owner, String member, boolean inScaffolding) {
        if (member.startsWith("getClass(") || member.startsWith("wait(") || member.startsWith("notify")) {
            return false; // every type inherits these
        }
        if (owner.startsWith("[")) {
            return member.startsWith("clone(");
        }
        return Stream.concat(ANYWHERE.stream(), inScaffolding ? IN_SCAFFOLDING.stream() : Stream.empty())
                .anyMatch(entry ->
                        entry.owner().matcher(owner).matches() && entry.member().test(member));
    }

    private static Entry all(String owner) {
        return new Entry(Pattern.compile(owner), member -> true);
    }

    private static Entry only(String owner, String members) {
        return new Entry(Pattern.compile(owner), Pattern.compile(members).asMatchPredicate());
    }

    private static Entry except(String owner, String members) {
        return new Entry(
                Pattern.compile(owner),
                Pattern.compile(members).asMatchPredicate().negate());
    }
}
