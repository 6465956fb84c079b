package org.verdict.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.NamedOutput;
import org.verdict.table.Table;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Listing;
import org.verdict.table.words.Names;

/** The answers for all the groups of a table. */
public final class Overview implements Response {
    /** The verdict of a group that was refused. */
    public static final String NO_ANSWER = "no answer";

    private final Declaration function;
    private final String heading;
    private final String parting;
    private final List<Member> members;
    private final List<Member> ranked;
    private final Member foremost;

    /** One group, with the options that give its answer alone. */
    record Member(String name, List<Option> options, Tried<Reply> reply) {
        Object cell() {
            return Names.asCell(name);
        }

        Optional<Verdict> verdict() {
            return reply.value().map(found -> found.answer().verdict());
        }

        String reason() {
            return reply.refusal().orElseThrow().getMessage();
        }

        /** A group with no answer comes after those that need attention, and before the others. */
        int standing() {
            return reply.value()
                    .map(found -> found.answer().verdict().badge().tone() == Verdict.Tone.GOOD
                                    || found.answer().tone() == Verdict.Tone.WELCOME
                            ? 2
                            : 0)
                    .orElse(1);
        }
    }

    /** If no group has an answer, the first one's refusal is thrown. */
    Overview(Declaration function, Grouping.Groups groups, List<Member> members) {
        this.function = function;
        this.heading = groups.heading();
        this.parting = heading.isEmpty()
                ? ""
                : " by " + heading
                        + groups.per().map(per -> " (per " + per.noun() + ")").orElse("");
        this.members = members;
        this.ranked = members.stream()
                .sorted(Comparator.comparingInt(Member::standing)
                        .thenComparingInt(
                                member -> member.verdict().map(Verdict::ordinal).orElse(0))
                        .thenComparingDouble(member -> member.reply()
                                .value()
                                .map(reply -> -reply.glance().urgency())
                                .orElse(0.0)))
                .toList();
        this.foremost = ranked.stream()
                .filter(member -> member.verdict().isPresent())
                .findFirst()
                .orElseThrow(() -> members.get(0).reply().refusal().orElseThrow());
    }

    /** The number of groups. */
    public int size() {
        return members.size();
    }

    /** The headings that part the groups, joined by "and"; or "" if they are columns. */
    public String heading() {
        return heading;
    }

    /** What to give in place of {@code by} for the group of a rank, from 0, to have its answer alone. */
    public List<Option> optionsFor(int rank) {
        return ranked.get(rank).options();
    }

    @Override
    public Reply foremost() {
        return foremost.reply().get();
    }

    @Override
    public Object output(String name) {
        return switch (name) {
            case "status" -> status().toString();
            case ReportOutput.NAME ->
                ReportOutput.of(
                        function,
                        this,
                        heading.isEmpty()
                                ? Listing.of(members.stream().map(Member::name).toList())
                                : foremost().subject() + parting);
            case "verdict" -> foremost().answer().verdict().word();
            case "overview" -> overview();
            case "sketches" -> sketches();
            case NamedOutput.ALL -> all();
            default ->
                (Supplier<Block>) () -> function.outputs().stream()
                                .anyMatch(output -> output.name().equals(name) && output.table())
                        ? stacked(name)
                        : listed(name);
        };
    }

    @Override
    public long bytes() {
        return members.stream()
                .flatMap(member -> member.reply().value().stream())
                .mapToLong(Reply::bytes)
                .sum();
    }

    @Override
    public Table table() {
        return foremost().table();
    }

    static Block emptyTable() {
        return Block.row("group", "verdict", "status", "headline", "tone");
    }

    @Override
    public Message status() {
        List<Member> urgent =
                ranked.stream().filter(member -> member.standing() == 0).toList();
        String groups = Text.count(size(), heading.isEmpty() ? "column" : "group") + parting;
        List<Member> refused =
                ranked.stream().filter(member -> member.standing() == 1).toList();
        List<Object> sentences = new ArrayList<>();
        if (urgent.isEmpty()) {
            sentences.add(Text.format(
                    "Of %s, none %sneeds attention (%s).",
                    groups, refused.isEmpty() ? "" : "with an answer ", tally(ranked)));
        } else {
            sentences.add(Text.format(
                    "Of %s, %s %s attention (%s).",
                    groups, urgent.size(), urgent.size() == 1 ? "needs" : "need", tally(urgent)));
        }
        double byChance =
                replies().mapToDouble(reply -> reply.glance().chance()).sum();
        sentences.add(Text.format(
                "Chance alone would give %s in up to about %s of them.",
                foremost().glance().finding(), Text.rounded(byChance, byChance < 1 ? 1 : 2)));
        if (urgent.isEmpty()) {
            sentences.add("This is for "
                    + Listing.of(replies().map(Reply::subject).distinct().toList()) + ".");
            sentences.addAll(replies()
                    .flatMap(reply -> reply.announcements().stream().limit(1))
                    .distinct()
                    .toList());
        } else {
            sentences.add(Message.of(
                    "The most urgent is %s: %s", foremost.name(), foremost().status()));
        }
        if (!refused.isEmpty()) {
            sentences.add(Text.format("There is no answer for %s; overview says why.", names(refused)));
        }
        List<Member> doubted = ranked.stream()
                .skip(Math.min(1, urgent.size()))
                .filter(member ->
                        member.reply().value().filter(Reply::isDoubted).isPresent())
                .toList();
        if (!doubted.isEmpty()) {
            sentences.add(
                    urgent.isEmpty() || !foremost().isDoubted()
                            ? Message.of(
                                    "The reading is in doubt for %s. For %s: %s",
                                    names(doubted),
                                    doubted.get(0).name(),
                                    doubted.get(0).reply().get().warnings().get(0))
                            : Message.of("The reading is in doubt for %s too.", names(doubted)));
        }
        return Message.joining(sentences);
    }

    /** Such as "alarm now: 1; past alarm: 2". */
    private static String tally(List<Member> some) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        some.forEach(member -> member.verdict()
                .ifPresent(verdict -> counts.merge(verdict.badge().text().toLowerCase(Locale.ROOT), 1, Integer::sum)));
        return counts.entrySet().stream()
                .map(count -> count.getKey() + ": " + count.getValue())
                .collect(Collectors.joining("; "));
    }

    private static String names(List<Member> some) {
        return Listing.of(some.size(), i -> some.get(i).name());
    }

    private Stream<Reply> replies() {
        return members.stream().flatMap(member -> member.reply().value().stream());
    }

    private Block overview() {
        Block table = emptyTable();
        for (Member member : ranked) {
            member.reply()
                    .value()
                    .ifPresentOrElse(
                            reply -> reply.addTo(table, member.cell()),
                            () -> table.add(member.cell(), NO_ANSWER, member.reason(), member.reason(), ""));
        }
        return table;
    }

    private Block sketches() {
        Block table = Sketch.table();
        for (int rank = 0; rank < size(); rank++) {
            Member member = ranked.get(rank);
            if (member.verdict().isPresent()) {
                member.reply().get().glance().sketch().get().addTo(table, rank + 1, member.cell());
            }
        }
        return table;
    }

    /** The two outputs of the whole, and then every group's, the most urgent first. */
    private Block all() {
        Block table = Block.row("status", status().toString(), "").add("verdict", output("verdict"), "");
        for (Member member : ranked) {
            function.outputs().stream()
                    .filter(output -> !output.table())
                    .forEach(output -> table.add(output.name(), single(member, output.name()), member.cell()));
        }
        return table;
    }

    private Block listed(String name) {
        Block table = Block.row("group", "value");
        members.forEach(member -> table.add(member.cell(), single(member, name)));
        return table;
    }

    /** A group that lacks the table has one row, with the reason. */
    private Block stacked(String name) {
        List<Object> parts =
                members.stream().map(member -> valueOf(member.reply(), name)).toList();
        Object[] header = parts.stream()
                .filter(Block.class::isInstance)
                .map(part -> ((Block) part).cells()[0])
                .findFirst()
                .orElseThrow(() -> new InputException("%s", parts.get(0)));
        Block table = Block.row(followedBy(header, header.length, "group"));
        for (int i = 0; i < size(); i++) {
            Object[][] rows =
                    parts.get(i) instanceof Block block ? block.cells() : new Object[][] {header, {parts.get(i)}};
            for (int row = 1; row < rows.length; row++) {
                table.add(followedBy(rows[row], header.length, members.get(i).cell()));
            }
        }
        return table;
    }

    private static Object[] followedBy(Object[] row, int width, Object last) {
        Object[] longer = Arrays.copyOf(row, width + 1);
        longer[width] = last;
        return longer;
    }

    private static Object single(Member member, String name) {
        return single(valueOf(member.reply(), name));
    }

    /** A single output as one cell of a table. */
    static Object single(Object value) {
        if (value instanceof Double number) {
            return Cell.limit(number);
        }
        return value instanceof Block block ? block.inOneCell() : value;
    }

    /** A group's output, or the reason why it has none. */
    static Object valueOf(Tried<Reply> reply, String name) {
        try {
            Object value = reply.get().output(name);
            return value instanceof Supplier<?> lazy ? lazy.get() : value;
        } catch (InputException refusal) {
            return refusal.getMessage();
        }
    }
}
