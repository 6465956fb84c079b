package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MenuAddressTest {
    @Test
    void readsTheReleasedAddresses() {
        assertThat(MenuAddress.parse("report=monitor")).isEqualTo(new MenuAddress("report", "monitor", Map.of()));
        assertThat(MenuAddress.parse("life-tests")).isEqualTo(new MenuAddress("life-tests", "", Map.of()));
    }

    @Test
    void decodesOnlyWhatIsEscaped() {
        assertThat(MenuAddress.parse("ask=best&where=Ward=A%20%26%20E+%C3%BC%24&confidence=95%&delta=&")
                        .arguments())
                .isEqualTo(Map.of("where", "Ward=A & E+ü$", "confidence", "95%"));
    }

    @Test
    void refusesWhatIsNoArgumentOfTheCommand() {
        List<String> names = List.of("decision", "result");
        assertThat(MenuAddress.parse("simulate&Result=B9").argumentsAmong(names))
                .isEqualTo(Map.of("result", "B9"));
        assertThatThrownBy(() -> MenuAddress.parse("simulate&desicion=B1").argumentsAmong(names))
                .hasMessageEndingWith("did you mean \"decision\"?");
        assertThatThrownBy(() -> MenuAddress.parse("simulate&result=B1&result=B2"))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> MenuAddress.parse("ask=best&where=Ward=A & E")).hasMessageContaining("%26");
    }
}
