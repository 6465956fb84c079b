package org.verdict.uno.dialog;

import static org.verdict.uno.dialog.Form.LINE;
import static org.verdict.uno.dialog.Form.MARGIN;
import static org.verdict.uno.dialog.Form.PITCH;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XFixedText;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.sheet.XSpreadsheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verdict.numerics.InputException;
import org.verdict.report.plan.Plan;
import org.verdict.report.plan.Study;
import org.verdict.report.plan.Study.Setting;
import org.verdict.sheet.MenuAddress;
import org.verdict.table.grid.Cell;
import org.verdict.uno.api.Uno;
import org.verdict.uno.report.Addition;
import org.verdict.uno.report.Reports;
import org.verdict.uno.why.Trial;

/** Asks for a kind of study and a few numbers, shows how much data it needs, and adds the plan as a live page. */
public final class PlanDialog {
    private static final int LABEL = 140;
    private static final int LIST = 150;
    private static final int FIELD = 56;
    private static final int PREVIEW = 90;

    private final Reports reports;
    private final Trial trial;
    private final Numbers numbers;
    private final List<XFixedText> labels = new ArrayList<>();
    private final List<XTextComponent> fields = new ArrayList<>();
    private Study study = Study.all().get(0);
    private Preview preview;
    private Optional<Plan> accepted = Optional.empty();

    private PlanDialog(Reports reports) {
        this.reports = reports;
        XSpreadsheet sheet = Uno.as(
                XSpreadsheet.class,
                Uno.get(() -> reports.document()
                        .getSheets()
                        .getByName(reports.document().getSheets().getElementNames()[0])));
        this.trial = new Trial(
                reports.context(),
                reports.calculator(),
                reports.document(),
                Uno.get(() -> sheet.getCellByPosition(0, 0)));
        this.numbers = new Numbers(reports.context(), reports.document());
    }

    /** Adds the plan that the address names, with the settings that it gives. If it names none, the dialog opens. */
    public static void open(Reports reports, MenuAddress address) {
        PlanDialog dialog = new PlanDialog(reports);
        if (address.subject().isEmpty()) {
            address.argumentsAmong(List.of());
            dialog.show();
        } else {
            dialog.study = Study.named(address.subject());
            List<String> names =
                    dialog.study.settings().stream().map(Setting::name).toList();
            dialog.accept(dialog.plan(address.argumentsAmong(names)));
        }
        dialog.accepted.ifPresent(plan -> Addition.add(reports.context(), reports.document(), plan.page()));
    }

    private void show() {
        Form form =
                new Form(reports.context(), reports.document(), "How Much Data Do I Need?", LABEL + LIST + 2 * MARGIN);
        form.label("I want to", MARGIN, MARGIN, LABEL);
        XListBox kinds = form.list(
                new Rectangle(MARGIN + LABEL, MARGIN, LIST, LINE),
                Study.all().stream().map(Study::title).toList(),
                "The kind of study.",
                position -> {
                    choose(form, position);
                    preview.refreshSoon();
                });
        int y = MARGIN + PITCH + 2;
        for (int i = 0; i < Study.ASKED; i++, y += PITCH) {
            labels.add(form.label("", MARGIN, y, LABEL));
            fields.add(form.field(new Rectangle(MARGIN + LABEL, y, FIELD, LINE), "", text -> preview.refreshSoon()));
        }
        choose(form, 0);
        preview = new Preview(
                reports.context(),
                form,
                new Rectangle(MARGIN, y, LABEL + LIST, PREVIEW),
                () -> describe(typed()) + "\n\n" + study.note());
        form.finish(
                y + PREVIEW + MARGIN,
                () -> preview.attempt(() -> {
                    accept(typed());
                    form.close();
                }));
        preview.refresh();
        form.show(kinds);
        preview.cancel();
    }

    private void choose(Form form, int position) {
        study = Study.all().get(position);
        for (int i = 0; i < Study.ASKED; i++) {
            Setting setting = study.settings().get(i);
            labels.get(i).setText(setting.label());
            form.set(
                    fields.get(i),
                    setting.share() ? numbers.shown(100 * setting.usual()) + "%" : numbers.shown(setting.usual()));
        }
    }

    private Plan typed() {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < Study.ASKED; i++) {
            texts.put(study.settings().get(i).name(), fields.get(i).getText());
        }
        return plan(texts);
    }

    private Plan plan(Map<String, String> texts) {
        return new Plan(
                study,
                study.settings().stream()
                        .filter(setting -> texts.containsKey(setting.name()))
                        .collect(Collectors.toMap(
                                Setting::name, setting -> number(setting, texts.get(setting.name())))));
    }

    /** A share may be typed as 80%, 80 or 0.8. */
    private double number(Setting setting, String text) {
        double number = numbers.parse(text)
                .orElseThrow(() -> new InputException(
                        "\"%s\" is %s, but it must be a number.", setting.label(), Cell.describe(text)));
        return setting.share() && !text.contains("%") && Math.abs(number) >= 1 ? number / 100 : number;
    }

    /** The sentences, or a refusal if there is no answer. */
    private String describe(Plan plan) {
        try {
            trial.value(plan.answer());
        } catch (InputException e) {
            throw new InputException("%s", plan.reworded(e.getMessage()));
        }
        return plan.sentences().stream()
                .flatMap(sentence -> Rehearsal.valueOf(trial, sentence).stream())
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    private void accept(Plan plan) {
        describe(plan);
        Rehearsal.run(trial, plan.formulas(), "plan for a larger difference");
        accepted = Optional.of(plan);
    }
}
