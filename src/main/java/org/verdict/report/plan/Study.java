package org.verdict.report.plan;

import java.util.List;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/**
 * A kind of study that can be planned. In its formulas and sentences, a setting or a figure stands as its name
 * in braces. A sentence shows a setting as the page does, and a figure to its decimals.
 *
 * @param name what a menu address calls it
 * @param figures what is worked out; the first is the answer, and the grid repeats it
 * @param sentences each is left out if one of its figures fails
 * @param note what the plan assumes, and how its figures differ
 */
public record Study(
        String name,
        String title,
        List<Setting> settings,
        List<Figure> figures,
        List<String> sentences,
        String note,
        Side down,
        Side across) {
    /** The dialog asks for the first so many settings, and the page has them all. */
    public static final int ASKED = 4;

    /**
     * A number that the user gives.
     *
     * @param name that of the argument which takes it
     * @param share whether it is shown as a percentage
     */
    public record Setting(String name, String label, double usual, boolean share) {}

    /** A number that follows from the settings. One without a label is only a step on the way. */
    public record Figure(String name, String label, String formula, int decimals) {}

    /**
     * One side of the grid.
     *
     * @param setting the name of the setting that it varies
     * @param legend what stands after a value in the chart's legend
     * @param values formulas, which may follow the settings
     */
    public record Side(String setting, String legend, List<String> values) {}

    /** Every kind, in the dialog's order. */
    public static List<Study> all() {
        return Studies.ALL;
    }

    /** The kind of that name, or a refusal. */
    public static Study named(String name) {
        return all().stream()
                .filter(study -> study.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no plan named \"%s\". Give %s.",
                        name, Text.list(all().stream().map(Study::name).toList(), "or")));
    }

    Setting setting(String settingName) {
        return settings.stream()
                .filter(setting -> setting.name().equals(settingName))
                .findFirst()
                .orElseThrow();
    }
}
