package org.verdict.tools.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.verdict.Pins;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class AddInConfigurationTest {
    private static final String SERVICE = "org.verdict.Functions.";

    /** LibreOffice 25.2 and later store the compatibility name in an xlsx file. */
    @Test
    void everyStoredFunctionKeepsItsCompatibilityName() throws Exception {
        Document configuration = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(AddInConfiguration.xml())));
        List<String> names = storedFunctions();
        assertThat(names).hasSizeGreaterThanOrEqualTo(52);
        for (String name : names) {
            String path = "//node[@*='%s']/prop[@*='CompatibilityName']/value[@*='en-US']".formatted(name);
            assertThat(XPathFactory.newInstance().newXPath().evaluate(path, configuration))
                    .isEqualTo(name);
        }
    }

    private static List<String> storedFunctions() throws IOException {
        return Pins.lines("stored-names").stream()
                .filter(line -> line.startsWith(SERVICE))
                .map(line -> line.substring(SERVICE.length()))
                .toList();
    }
}
