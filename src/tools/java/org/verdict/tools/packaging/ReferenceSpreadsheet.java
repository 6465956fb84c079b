package org.verdict.tools.packaging;

import java.util.List;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;

/**
 * Writes the function reference that the Verdict menu opens. It is a flat OpenDocument spreadsheet, because Calc is
 * the one viewer that every user is sure to have, and the build has no Calc to write any other kind.
 */
final class ReferenceSpreadsheet {
    private static final String DOCUMENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
                xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
                xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
                office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
            <office:automatic-styles>
            <style:style style:name="term" style:family="table-column">
              <style:table-column-properties style:column-width="6.2cm"/></style:style>
            <style:style style:name="meaning" style:family="table-column">
              <style:table-column-properties style:column-width="21cm"/></style:style>
            %s</office:automatic-styles>
            <office:body><office:spreadsheet><table:table table:name="Function reference">
            <table:table-column table:style-name="term"/><table:table-column table:style-name="meaning"/>
            %s</table:table></office:spreadsheet></office:body>
            </office:document>
            """;
    private static final String STYLE = """
            <style:style style:name="%s" style:family="table-cell">
              <style:table-cell-properties fo:wrap-option="wrap" style:vertical-align="top" fo:padding="0.07cm"
                  fo:background-color="%s"/>
              <style:text-properties fo:color="%s" fo:font-weight="%s" fo:language="zxx" fo:country="none"/>
            </style:style>
            """;

    private final StringBuilder rows = new StringBuilder();

    private ReferenceSpreadsheet() {}

    static String xml() {
        ReferenceSpreadsheet reference = new ReferenceSpreadsheet();
        reference.row("heading", "Verdict function reference", "All functions in brief, then each in full.");
        reference.row("plain", "", ReferenceText.NOTATION);
        for (Family family : Family.values()) {
            reference.row("part", family.title(), "");
            family.functions().forEach(function -> reference.row("plain", function.name(), function.help()));
        }
        Family.allFunctions().forEach(reference::describe);
        String styles = STYLE.formatted("heading", "#1F4E79", "#FFFFFF", "bold")
                + STYLE.formatted("part", "#E8F0F8", "#1F4E79", "bold")
                + STYLE.formatted("plain", "#FFFFFF", "#000000", "normal");
        return DOCUMENT.formatted(styles, reference.rows);
    }

    private void describe(Declaration function) {
        row("plain", "", "");
        row("heading", function.name(), function.signature());
        row("plain", "", ReferenceText.description(function));
        entries("Arguments", ReferenceText.arguments(function));
        entries("Outputs", ReferenceText.outputs(function));
        row("part", "Example", ReferenceText.exampleData(function).replaceFirst(", w", "W"));
        row("plain", "Formula", ReferenceText.example(function));
        row("plain", "Result", function.gives());
    }

    private void entries(String title, List<ReferenceText.Entry> entries) {
        if (!entries.isEmpty()) {
            row("part", title, "");
            entries.forEach(entry -> row("plain", entry.term(), entry.meaning()));
        }
    }

    private void row(String style, String term, String meaning) {
        rows.append("<table:table-row>" + cell(style, term) + cell(style, meaning) + "</table:table-row>\n");
    }

    private static String cell(String style, String text) {
        return "<table:table-cell table:style-name=\"" + style + "\" office:value-type=\"string\"><text:p>"
                + Markup.escape(text) + "</text:p></table:table-cell>";
    }
}
