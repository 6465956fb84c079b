package org.verdict.uno.why;

import com.sun.star.uno.XComponentContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.WrongKindException;
import org.verdict.sheet.Family;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.MalformedFormulaException;
import org.verdict.sheet.formula.ParsedFormula;

/**
 * Finds a formula that asks about a table and feeds that same table. Calc reports no circular reference through an
 * add-in's range: it hands over the answer of the time before, so the result creeps with each calculation.
 */
public final class OwnAnswer {
    /** The search is made at every call, so it gives up after so many formulas. */
    private static final int MOST_FORMULAS = 200;

    /** Formulas that were filled down lead to like places, so of a longer run only the two ends are followed. */
    private static final int SHORT_RUN = 12;

    private final Document document;
    private final Area table;
    private final Deque<Area> waiting = new ArrayDeque<>();
    private final List<Area> searched = new ArrayList<>();
    private final Set<String> followed = new HashSet<>();

    private OwnAnswer(Document document, Area table) {
        this.document = document;
        this.table = table;
    }

    /** Refuses a range of a document if one of its formulas is, or leads to, a question about that range. */
    public static void refuse(XComponentContext context, Object document, Object range) {
        refuse(new Document(context, document), Area.of(range));
    }

    static void refuse(Document document, Area table) {
        OwnAnswer search = new OwnAnswer(document, table);
        search.search(table);
        while (!search.waiting.isEmpty()) {
            search.follow(search.waiting.remove());
        }
    }

    private void search(Area area) {
        if (followed.size() >= MOST_FORMULAS || searched.stream().anyMatch(earlier -> earlier.holds(area))) {
            return;
        }
        searched.add(area);
        area.formulaRuns().stream()
                .flatMap(OwnAnswer::cellsToFollow)
                .limit(MOST_FORMULAS - followed.size())
                .filter(cell -> followed.add(cell.address()))
                .forEach(waiting::add);
    }

    private static Stream<Area> cellsToFollow(Area run) {
        return (run.rows() <= SHORT_RUN ? IntStream.range(0, run.rows()) : IntStream.of(0, 1, run.rows() - 1))
                .boxed()
                .flatMap(row -> IntStream.range(0, run.columns()).mapToObj(column -> run.offset(row, column, 1, 1)));
    }

    private void follow(Area cell) {
        try {
            follow(ParsedFormula.of(cell.cell().getFormula()).root(), cell);
        } catch (MalformedFormulaException | Untraceable | Failure unknown) {
            // What cannot be followed is no evidence of a circle.
        }
    }

    private void follow(Expression part, Area cell) {
        if (part instanceof Call call && asksAboutTable(call, cell)) {
            throw new WrongKindException(
                    "table depends on its own answer in %s: keep that formula, and any that uses it, outside the"
                            + " range.",
                    cell.address());
        }
        area(part, cell).ifPresent(this::search);
        part.children().forEach(child -> follow(child, cell));
    }

    private boolean asksAboutTable(Call call, Area cell) {
        return Family.find(call.function()).isPresent()
                && call.arguments().stream()
                        .limit(1)
                        .flatMap(first -> area(first, cell).stream())
                        .anyMatch(asked -> asked.holds(table) && table.holds(asked));
    }

    private Optional<Area> area(Expression part, Area cell) {
        return part instanceof Reference reference && !reference.isInAnotherFile()
                ? document.resolve(reference.text(), cell)
                        .filter(Area.class::isInstance)
                        .map(Area.class::cast)
                : Optional.empty();
    }
}
