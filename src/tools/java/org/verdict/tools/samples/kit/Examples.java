package org.verdict.tools.samples.kit;

import java.util.Map;
import org.verdict.report.Topic;
import org.verdict.tools.data.Csv;

/** The real data on which the samples' reports are built. */
public final class Examples {
    private static final String NEWPORT = "Weekly cases of Salmonella Newport in Germany";
    private static final String NEWPORT_CREDIT = " (Robert Koch Institute; Bayer and others, 2014).";

    public static final Example OUTBREAK = new Example(
            Topic.MONITOR,
            "Salmonella",
            Csv.series("salmonella_newport").where(row -> row.text("week").compareTo("2011-11-14") <= 0),
            NEWPORT + ", from 2004 to November 2011" + NEWPORT_CREDIT);

    public static final Example SALMONELLA = new Example(
            Topic.MONITOR,
            "Salmonella",
            Csv.series("salmonella_newport"),
            NEWPORT + ", 2004-14, with an outbreak from 31 October 2011" + NEWPORT_CREDIT,
            Map.of("side", "upper"));

    public static final Example STATES = new Example(
            Topic.MONITOR,
            "States",
            Csv.series("salmonella_newport_states"),
            NEWPORT + ", in each of its 16 states, from 2009 to November 2011" + NEWPORT_CREDIT);

    public static final Example OXIDE = new Example(
            Topic.CHART,
            "Oxide",
            Csv.series("oxide_thickness"),
            "The thickness of oxide at three sites on three wafers from each of eight lots (Pinheiro and Bates,"
                    + " 2000).");

    public static final Example NILE = new Example(
            Topic.CHANGES,
            "Nile",
            Csv.series("nile"),
            "The Nile's yearly flow at Aswan, 1871-1970 (Durbin and Koopman, 2001).");

    public static final Example CHICKS = new Example(
            Topic.BEST,
            "Chicks",
            Csv.series("chick_weights"),
            "The weights of chicks raised on six feeds (Biometrika 35, 1948).");

    public static final Example PLANTS = new Example(
            Topic.BEST,
            "Plants",
            Csv.series("plant_growth"),
            "The dried weights of plants under a control and two treatments (Dobson, 1983).");

    public static final Example STUDENTS = new Example(
            Topic.POLL,
            "Students",
            Csv.series("student_survey"),
            "How often 237 students exercise, and two other questions (Venables and Ripley, 2002).",
            Map.of("answers", "exercise"));

    public static final Example FANS = new Example(
            Topic.LIFE,
            "Fans",
            Csv.series("generator_fans"),
            "The hours run by 70 generator fans, of which 12 failed (Nelson, 1982).");

    public static final Example CRACKS = new Example(
            Topic.LIFE,
            "Cracks",
            Csv.series("nelson_cracks"),
            "Turbine parts found cracked at eight inspections, then the survivors (Meeker and Escobar, 1998).");

    public static final Example WARRANTY = new Example(
            Topic.LIFE,
            "Warranty",
            Csv.series("warranty_returns"),
            "Nine months' shipments, and their returns in each later month. The figures are simulated, from"
                    + " Weibull lives with shape 1.5 and scale 60 months.",
            Map.of("horizon", 6.0, "percent", 5.0));

    public static final Example MOTORS = new Example(
            Topic.LIFE,
            "Motors",
            Csv.series("motor_insulation"),
            "The insulation of 40 small motors, tested at four temperatures for use at 130 °C (Kalbfleisch and"
                    + " Prentice, 1980).",
            Map.of("stress", "celsius", "use", 130.0));

    private Examples() {}
}
