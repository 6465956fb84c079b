package org.verdict.tools.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;

/** Draws every printed page of the samples as target/render/NAME-N.png, to be looked at. It needs pdftoppm. */
public final class SampleRenderer {
    private SampleRenderer() {}

    /** Takes the names of the samples to draw; none means all. */
    public static void main(String[] names) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "render").toAbsolutePath());
        try (Office office = Office.headless()) {
            for (Sample sample : Sample.named(names)) {
                Path pdf = folder.resolve(sample.name() + ".pdf");
                try (Workbook workbook = office.openAsNew(sample.file())) {
                    workbook.save(pdf);
                }
                String prefix = folder.resolve(sample.name()).toString();
                ProcessBuilder drawing = new ProcessBuilder("pdftoppm", "-png", "-r", "100", pdf.toString(), prefix);
                if (drawing.inheritIO().start().waitFor() != 0) {
                    throw new IllegalStateException("pdftoppm failed on " + pdf);
                }
                System.out.println("Drew target/render/" + sample.name() + "-*.png");
            }
        }
    }
}
