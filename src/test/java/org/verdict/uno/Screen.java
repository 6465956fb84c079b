package org.verdict.uno;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** A virtual X display, with a keyboard and a mouse. It needs Xvfb and xdotool. */
final class Screen implements AutoCloseable {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;

    private final Path folder = Files.createTempDirectory("verdict-screen");
    private final Process server;
    private final String display;

    Screen() throws IOException {
        String size = WIDTH + "x" + HEIGHT + "x24";
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", size, "-fbdir", "" + folder)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":"
                + new BufferedReader(new InputStreamReader(server.getInputStream(), StandardCharsets.UTF_8)).readLine();
    }

    String display() {
        return display;
    }

    /** Runs an xdotool command, and returns what it prints. */
    String xdotool(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("DISPLAY", display);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output.strip();
    }

    /** What the display shows. Xvfb keeps it in a file that ends with the pixels, four bytes each. */
    BufferedImage picture() throws IOException {
        byte[] file = Files.readAllBytes(folder.resolve("Xvfb_screen0"));
        int[] pixels = new int[WIDTH * HEIGHT];
        int length = Integer.BYTES * pixels.length;
        ByteBuffer.wrap(file, file.length - length, length)
                .order(ByteOrder.nativeOrder())
                .asIntBuffer()
                .get(pixels);
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
        return image;
    }

    /** Saves what the display shows as target/screens/NAME.png. */
    Path screenshot(String name) throws IOException {
        Path file = Files.createDirectories(Path.of("target", "screens")).resolve(name + ".png");
        ImageIO.write(picture(), "png", file.toFile());
        return file;
    }

    @Override
    public void close() throws IOException {
        server.destroy();
        server.onExit().join();
        Files.deleteIfExists(folder.resolve("Xvfb_screen0"));
        Files.deleteIfExists(folder);
    }
}
