package eu.ownfunds.workbench;

import java.util.List;

/** What the editor offers as completions, for the manual to list too. */
public final class OfferedWords {
    /** A fact or a kind of value. */
    public record Type(String name, String description, List<Member> members) {}

    /** A field or a method, or a constant, whose parameters are empty. */
    public record Member(String name, String parameters, String type, String description, boolean isStatic) {}

    private OfferedWords() {}

    public static List<Type> all() {
        return Completions.all().stream()
                .map(type -> new Type(
                        type.name(),
                        type.description(),
                        type.members().stream()
                                .map(each -> new Member(
                                        each.name(),
                                        each.parameters(),
                                        each.type(),
                                        each.description(),
                                        each.isStatic()))
                                .toList()))
                .toList();
    }
}
