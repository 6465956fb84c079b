package org.verdict.report.page;

import java.util.OptionalDouble;

/** An axis of a {@link Chart}. Whatever is not set follows the data. */
public final class Axis {
    private String title;
    private OptionalDouble min = OptionalDouble.empty();
    private OptionalDouble max = OptionalDouble.empty();
    private OptionalDouble step = OptionalDouble.empty();
    private NumberFormat format = NumberFormat.GENERAL;
    private boolean logarithmic;
    private boolean inDays;
    private boolean labelled = true;

    Axis(String title) {
        this.title = title;
    }

    /** Sets the title. */
    public Axis titled(String text) {
        title = text;
        return this;
    }

    /** Fixes the lower end. */
    public Axis from(double value) {
        min = OptionalDouble.of(value);
        return this;
    }

    /** Fixes the upper end. */
    public Axis to(double value) {
        max = OptionalDouble.of(value);
        return this;
    }

    /** Fixes the distance between labels. On an axis of dates it is in months. */
    public Axis every(double value) {
        step = OptionalDouble.of(value);
        return this;
    }

    /** Fixes the distance between labels on an axis of dates in days. */
    public Axis everyDays(int days) {
        inDays = true;
        return every(days);
    }

    /** Whether the distance between labels is in days. */
    public boolean isInDays() {
        return inDays;
    }

    /** Sets the format of the labels. */
    public Axis shownAs(NumberFormat labels) {
        format = labels;
        return this;
    }

    /** Makes the scale logarithmic. */
    public Axis logarithmic() {
        logarithmic = true;
        return this;
    }

    /** Leaves out the labels and the grid. */
    public Axis unlabelled() {
        labelled = false;
        return this;
    }

    /** The title, or "". */
    public String title() {
        return title;
    }

    /** The lower end, if it is fixed. */
    public OptionalDouble min() {
        return min;
    }

    /** The upper end, if it is fixed. */
    public OptionalDouble max() {
        return max;
    }

    /** The distance between labels, if it is fixed. */
    public OptionalDouble step() {
        return step;
    }

    /** The format of the labels. */
    public NumberFormat format() {
        return format;
    }

    /** Whether the scale is logarithmic. */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** Whether it has labels. */
    public boolean isLabelled() {
        return labelled;
    }
}
