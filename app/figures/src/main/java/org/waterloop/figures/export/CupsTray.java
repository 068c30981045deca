package org.waterloop.figures.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.print.PrintService;
import javax.print.attribute.standard.MediaTray;
import javax.print.attribute.standard.Sides;

/**
 * A tray of a printer, by the names that CUPS has for them. Java's request holds a tray or a paper size, and with a tray
 * it asks for Letter. So such a job goes to the command {@code lp}, which takes both.
 */
record CupsTray(String printer, String slot) {
    /** Empty if the printer is not one that CUPS knows by this name. */
    static Optional<CupsTray> of(PrintService printer, MediaTray tray) {
        try {
            String options = run(List.of("lpoptions", "-p", printer.getName(), "-l"), new byte[0]);
            return slotOf(tray, Printout.traysOf(printer), options).map(slot -> new CupsTray(printer.getName(), slot));
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }

    /** Java tells only the caption of a tray, but lists the trays in the same order as CUPS. */
    static Optional<String> slotOf(MediaTray tray, List<MediaTray> trays, String options) {
        List<String> slots = options.lines()
                .filter(line -> line.startsWith("InputSlot/"))
                .flatMap(line -> Stream.of(line.substring(line.lastIndexOf(':') + 1)
                        .replace("*", "")
                        .strip()
                        .split(" +")))
                .toList();
        return slots.size() == trays.size() && trays.contains(tray)
                ? Optional.of(slots.get(trays.indexOf(tray)))
                : Optional.empty();
    }

    void print(byte[] pdf, String title, String paper, Sides sides) throws IOException {
        run(
                List.of(
                        "lp",
                        "-d",
                        printer,
                        "-t",
                        title,
                        "-o",
                        "InputSlot=" + slot,
                        "-o",
                        "media=" + paper,
                        "-o",
                        "sides=" + sides),
                pdf);
    }

    /** Gives what the command says, which on a failure is the message of the exception. */
    private static String run(List<String> command, byte[] input) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input);
        } catch (IOException stoppedReading) {
            // The command has given up, and says why.
        }
        try {
            String said = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (process.waitFor() != 0) {
                throw new IOException(said.strip());
            }
            return said;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.destroy();
        }
    }
}
