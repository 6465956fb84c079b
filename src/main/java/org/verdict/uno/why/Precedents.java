package org.verdict.uno.why;

import com.sun.star.container.XNamed;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.table.CellContentType;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.text.XText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Range;
import org.verdict.report.whatif.Input;
import org.verdict.report.whatif.Model.Origin;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.Operation;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.MalformedFormulaException;
import org.verdict.sheet.formula.ParsedFormula;
import org.verdict.table.grid.Address;
import org.verdict.uno.api.Uno;

/** The cells that a formula depends on, and those of them that a what-if table can vary. */
public final class Precedents {
    private static final int MOST_CELLS = 5000;
    private static final int MOST_INPUTS = 100;
    private static final int LONGEST_LABEL = 40;

    /** These use the place of their first argument, so no value can stand in for it. */
    private static final Set<String> TAKE_A_PLACE = Set.of("OFFSET", "ROW", "COLUMN", "ISFORMULA", "FORMULA");

    /** What these read cannot be told from the formula. */
    private static final Set<String> READ_ANYWHERE = Set.of("OFFSET", "INDIRECT", "TABLE", "MULTIPLE.OPERATIONS");

    private final Document document;
    private final Area cell;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Deque<Node> unread = new ArrayDeque<>();

    /** What each of the formula's own references stands for. */
    private final Map<String, Node> own = new HashMap<>();

    private boolean opaque;
    private boolean callsVerdict;

    /** A cell, a range, or without an area a name that stands for a formula. */
    private static final class Node {
        final Optional<Area> area;
        final Set<Node> readers = new HashSet<>();

        /** Calc cannot put another value into a cell of a range, or one whose place is used. */
        boolean pinned;

        /** A question reads its table from the sheet, so nothing that feeds it can be varied. */
        boolean table;

        Node(Optional<Area> area) {
            this.area = area;
            this.pinned = area.filter(cells -> !cells.isCell()).isPresent();
        }

        boolean isCell() {
            return area.filter(Area::isCell).isPresent();
        }
    }

    /** Traces a formula as if it stood in the cell. */
    Precedents(Document document, Area cell, String formula) {
        this.document = document;
        this.cell = cell;
        // Only in its own cell is an array formula one.
        opaque = cell.cell().getFormula().startsWith("{=");
        ParsedFormula parsed = ParsedFormula.of(formula);
        trace(parsed.root(), cell, new Node(Optional.empty()));
        parsed.references()
                .forEach(reference -> node(reference, cell).ifPresent(node -> own.put(reference.text(), node)));
        while (!unread.isEmpty() && nodes.size() <= MOST_CELLS) {
            read(unread.remove());
        }
    }

    /** The cell that holds the formula. */
    public Origin origin() {
        String typed = (String) Uno.property(cell.cell(), "FormulaLocal");
        return new Origin(address(cell), cell.address(), label(cell), typed);
    }

    /** Whether a Verdict function is among the formulas. */
    public boolean callsVerdict() {
        return callsVerdict;
    }

    /** The cells with a number that can be varied, nearest first. There are none if the tracing had to stop. */
    public List<Input> inputs() {
        List<Area> pinned = nodes.values().stream()
                .filter(node -> node.pinned)
                .flatMap(node -> node.area.stream())
                .toList();
        return nodes.values().stream()
                .filter(node -> nodes.size() <= MOST_CELLS && node.isCell())
                .filter(node -> own.containsValue(node) || !hasFormula(node.area.orElseThrow()))
                .filter(node -> node.area.orElseThrow().values()[0][0] instanceof Double)
                .filter(node -> pinned.stream().noneMatch(range -> holds(range, node.area.orElseThrow())))
                .flatMap(node -> input(node).stream())
                .limit(MOST_INPUTS)
                .toList();
    }

    private Optional<Input> input(Node node) {
        Set<Node> readers = new HashSet<>(node.readers);
        Deque<Node> open = new ArrayDeque<>(readers);
        while (!open.isEmpty()) {
            open.remove().readers.stream().filter(readers::add).forEach(open::add);
        }
        if (readers.stream().anyMatch(reader -> reader.table)) {
            return Optional.empty();
        }
        Area area = node.area.orElseThrow();
        Set<String> spellings = references(node::equals);
        String name = spellings.stream()
                .filter(text -> !new Reference(text).isCell())
                .sorted()
                .findFirst()
                .orElseGet(() -> label(area));
        return Optional.of(new Input(
                address(area),
                sheet(area).equals(sheet(cell)) ? Address.of(area.row(), area.column()) : area.address(),
                name,
                area.cell().getValue(),
                !hasFormula(area),
                spellings,
                references(other -> other.isCell() && readers.contains(other)),
                opaque
                        || !references(other -> !other.isCell() && readers.contains(other))
                                .isEmpty()));
    }

    private Set<String> references(Predicate<Node> test) {
        return own.keySet().stream().filter(text -> test.test(own.get(text))).collect(Collectors.toSet());
    }

    private void read(Node node) {
        Area area = node.area.orElseThrow();
        if (!area.isCell()) {
            for (CellRangeAddress block : area.as(XCellRangesQuery.class)
                    .queryContentCells((short) CellFlags.FORMULA)
                    .getRangeAddresses()) {
                for (int row = block.StartRow; row <= block.EndRow && nodes.size() <= MOST_CELLS; row++) {
                    for (int column = block.StartColumn; column <= block.EndColumn; column++) {
                        node(new Area(area.sheet(), row, column, 1, 1)).readers.add(node);
                    }
                }
            }
        } else if (hasFormula(area)) {
            try {
                trace(ParsedFormula.of(area.cell().getFormula()).root(), area, node);
            } catch (MalformedFormulaException e) {
                opaque = true;
            }
        }
    }

    private void trace(Expression part, Area at, Node reader) {
        if (part instanceof Reference reference) {
            node(reference, at).ifPresent(node -> node.readers.add(reader));
        } else if (part instanceof Operation operation && operation.operator().equals(":")) {
            opaque = true;
            part.children().forEach(end -> node(end, at).ifPresent(node -> node.pinned = true));
        } else if (part instanceof Call call && !call.arguments().isEmpty()) {
            opaque |= READ_ANYWHERE.contains(call.function());
            Optional<Kind> first = Family.find(call.function())
                    .flatMap(function -> function.arguments().stream().findFirst())
                    .map(argument -> argument.kind());
            callsVerdict |= first.isPresent();
            node(call.arguments().get(0), at).ifPresent(node -> {
                node.pinned |= TAKE_A_PLACE.contains(call.function());
                node.table |= first.equals(Optional.of(Kind.TABLE));
            });
        }
        part.children().forEach(child -> trace(child, at, reader));
    }

    /** What a part of a formula refers to, if it is a reference within the workbook. */
    private Optional<Node> node(Expression part, Area at) {
        if (!(part instanceof Reference reference) || reference.isInAnotherFile()) {
            return Optional.empty();
        }
        opaque |= reference.spansSheets();
        return document.resolve(reference.text(), at).map(target -> {
            if (target instanceof Area area) {
                return node(area);
            }
            Node name = new Node(Optional.empty());
            if (nodes.putIfAbsent(reference.text(), name) == null) {
                trace((Expression) target, at, name);
            }
            return nodes.get(reference.text());
        });
    }

    private Node node(Area area) {
        return nodes.computeIfAbsent(area.address() + " " + area.rows() + " " + area.columns(), key -> {
            Node node = new Node(Optional.of(area));
            unread.add(node);
            return node;
        });
    }

    private static boolean hasFormula(Area area) {
        return area.cell().getType().equals(CellContentType.FORMULA);
    }

    private static boolean holds(Area range, Area cell) {
        Area both = range.span(cell);
        return both.rows() == range.rows()
                && both.columns() == range.columns()
                && sheet(range).equals(sheet(cell));
    }

    private static String sheet(Area area) {
        return Uno.as(XNamed.class, area.sheet()).getName();
    }

    private static String address(Area area) {
        return Formulas.sheet(sheet(area))
                + Range.cell(area.column(), area.row()).fixed();
    }

    /** The short text to the left of a cell, or else above it. */
    private static String label(Area area) {
        return Stream.of(area.offset(0, -1, 1, 1), area.offset(-1, 0, 1, 1))
                .filter(beside -> beside.row() >= 0 && beside.column() >= 0)
                .filter(beside -> beside.cell().getType().equals(CellContentType.TEXT))
                .map(beside ->
                        Uno.as(XText.class, beside.cell()).getString().strip().replaceFirst("\\s*[:=]$", ""))
                .filter(text -> text.length() <= LONGEST_LABEL)
                .findFirst()
                .orElse("");
    }
}
