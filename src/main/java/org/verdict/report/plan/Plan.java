package org.verdict.report.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.internal.Text;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Page;
import org.verdict.report.plan.Study.Figure;
import org.verdict.report.plan.Study.Setting;

/**
 * A study with the user's numbers. The dialog and the page get their formulas from here, and so say the same.
 *
 * @param given by the name of the setting; any other has its usual value
 */
public record Plan(Study study, Map<String, Double> given) {
    private static final Pattern NAME = Pattern.compile("\\{(\\w+)}");

    /** The value of a setting. */
    public double value(Setting setting) {
        return given.getOrDefault(setting.name(), setting.usual());
    }

    /** The formula of the answer's figure, with the values written out. */
    public String answer() {
        return "=" + figure(study.figures().get(0), written());
    }

    /** The formulas of the sentences, likewise. */
    public List<String> sentences() {
        return sentences(written()).stream().map(sentence -> "=" + sentence).toList();
    }

    /** The formulas of all the page's figures and of its grid, likewise. */
    public List<String> formulas() {
        List<String> formulas = new ArrayList<>();
        study.figures().forEach(figure -> formulas.add("=" + figure(figure, written())));
        for (String down : study.down().values()) {
            for (String across : study.across().values()) {
                formulas.add("="
                        + gridCell(
                                written(), "(" + filled(down, written()) + ")", "(" + filled(across, written()) + ")"));
            }
        }
        return formulas;
    }

    /**
     * A function's reason for a refusal, with the label of the setting in place of the argument that it starts with.
     */
    public String reworded(String reason) {
        return study.settings().stream()
                .filter(setting -> reason.contains(setting.name() + " is "))
                .findFirst()
                .map(setting -> reason.replaceFirst(
                        "^(\\w+: )?" + setting.name() + "(?= is )",
                        Matcher.quoteReplacement('"' + setting.label() + '"')))
                .orElse(reason);
    }

    /** The live page. */
    public Page page() {
        return new PlanPage(this).layOut();
    }

    /** The answer's formula for one cell of the grid, from what stands for each setting. */
    String gridCell(Map<String, String> settings, String down, String across) {
        Map<String, String> varied = new HashMap<>(settings);
        varied.put(study.down().setting(), down);
        varied.put(study.across().setting(), across);
        return figure(study.figures().get(0), varied);
    }

    String figure(Figure figure, Map<String, String> known) {
        return filled(figure.formula(), known);
    }

    /** A formula with what stands for each name. A figure for which nothing does is written out. */
    String filled(String formula, Map<String, String> known) {
        return replaced(
                formula,
                name -> known.containsKey(name)
                        ? known.get(name)
                        : "(" + figure(figureNamed(name).orElseThrow(), known) + ")");
    }

    List<String> sentences(Map<String, String> known) {
        return study.sentences().stream()
                .map(sentence -> replaced(
                        Formulas.quoted(sentence),
                        name -> "\"&" + shown(name, filled("{" + name + "}", known)) + "&\""))
                .toList();
    }

    private String shown(String name, String value) {
        return figureNamed(name)
                .map(figure -> figure.decimals() == 0
                        ? "FIXED(" + value + ";0)"
                        : "ROUND(" + value + ";" + figure.decimals() + ")")
                .orElseGet(() -> study.setting(name).share() ? "ROUND(100*" + value + ";8)&\"%\"" : value);
    }

    private Optional<Figure> figureNamed(String name) {
        return study.figures().stream()
                .filter(figure -> figure.name().equals(name))
                .findFirst();
    }

    private Map<String, String> written() {
        Map<String, String> written = new HashMap<>();
        study.settings().forEach(setting -> written.put(setting.name(), "(" + Text.number(value(setting)) + ")"));
        return written;
    }

    private static String replaced(String text, UnaryOperator<String> byName) {
        return NAME.matcher(text)
                .replaceAll((MatchResult found) -> Matcher.quoteReplacement(byName.apply(found.group(1))));
    }
}
