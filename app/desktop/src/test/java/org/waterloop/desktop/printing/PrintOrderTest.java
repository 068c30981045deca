package org.waterloop.desktop.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.print.DocFlavor;
import javax.print.StreamPrintServiceFactory;
import javax.print.attribute.standard.MediaTray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.desktop.HeldJobs;
import org.waterloop.figures.export.PageRange;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.printable.Printable;
import org.waterloop.workspace.settings.Settings;

class PrintOrderTest {
    private static final Destination PRINTER = new Destination(
            Optional.of(StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                    DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                    .getPrintService(new ByteArrayOutputStream())),
            List.of(MediaTray.TOP, MediaTray.MANUAL));

    private final HeldJobs jobs = new HeldJobs();

    @TempDir
    Path folder;

    private SetupChoices choices(Destination... printers) {
        SetupChoices choices =
                new SetupChoices(new Settings(folder.resolve("settings.json")), () -> List.of(printers), jobs);
        jobs.finish();
        return choices;
    }

    private PrintOrder order() {
        Printable text = new Printable.Text("Report", "", Collections.nCopies(200, "line"));
        return new PrintOrder(choices(), setup -> new Pages(text, setup, "", Numerals.ofUser()), jobs);
    }

    @Test
    void withoutAPrinterPdfIsOfferedButAPrinterThatComesLaterIsPreferred() {
        SetupChoices without = choices();
        without.remember();

        assertThat(without.destination.get()).isEqualTo(Destination.PDF);
        assertThat(without.notice.get()).startsWith("No printer was found");
        assertThat(choices(PRINTER).destination.get()).isEqualTo(PRINTER);
    }

    @Test
    void theSetupIsRemembered() {
        SetupChoices first = choices(PRINTER);
        first.destination.set(Destination.PDF);
        first.paper.set(PageSetup.Paper.A1);
        first.left.set(33);
        first.remember();

        SetupChoices second = choices(PRINTER);

        assertThat(second.destination.get()).isEqualTo(Destination.PDF);
        assertThat(second.page.get()).isEqualTo(first.page.get());
    }

    @Test
    void settingsOfVersionOneAreReadAndAPrinterThatIsGoneIsPassedOver() throws IOException {
        Files.writeString(folder.resolve("settings.json"), """
                {"version": 1, "values": {"print.page": ["A3", "LANDSCAPE", "1", "2", "3", "4"],
                "print.twoSided": ["true"], "print.destination": ["printer Gone"]}}""");

        SetupChoices choices = choices(PRINTER);

        assertThat(choices.page.get())
                .isEqualTo(new PageSetup(
                        PageSetup.Paper.A3, PageSetup.Orientation.LANDSCAPE, new PageSetup.Margins(1, 2, 3, 4)));
        assertThat(choices.twoSided.get()).isTrue();
        assertThat(choices.destination.get()).isEqualTo(PRINTER);
    }

    @Test
    void nothingIsPrintedUntilThePagesAreThoseOfTheLastSetup() {
        PrintOrder order = order();
        jobs.finish();
        order.turn(1000);

        order.setup.paper.set(PageSetup.Paper.A5);
        order.setup.paper.set(PageSetup.Paper.A0);
        assertThat(order.ready.get()).isFalse();
        jobs.finish();

        assertThat(order.printout.get().orElseThrow().pages().paper()).isEqualTo(PageSetup.Paper.A0);
        assertThat(order.summary.get()).isEqualTo("1 page");
        assertThat(order.shown.get()).isZero();
    }

    @Test
    void pagesThatAreNotThereCannotBeOrdered() {
        PrintOrder order = order();
        jobs.finish();

        order.range.set("2-70");
        assertThat(order.ready.get()).isFalse();
        assertThat(order.summary.get()).startsWith("Type a page or a range from 1 to ");

        order.range.set("2-3");
        assertThat(order.ready.get()).isTrue();
        assertThat(order.printout.get().orElseThrow().range()).isEqualTo(new PageRange(2, 3));
    }

    @Test
    void aTrayIsRememberedWithItsPrinterAndGoesIntoTheOrder() {
        SetupChoices first = choices(PRINTER);
        assertThat(first.trays)
                .containsExactly(Optional.empty(), Optional.of(MediaTray.TOP), Optional.of(MediaTray.MANUAL));
        first.tray.set(Optional.of(MediaTray.MANUAL));
        first.remember();

        Printable text = new Printable.Text("Report", "", List.of("line"));
        PrintOrder order =
                new PrintOrder(choices(PRINTER), setup -> new Pages(text, setup, "", Numerals.ofUser()), jobs);
        jobs.finish();
        assertThat(order.printout.get().orElseThrow().tray()).hasValue(MediaTray.MANUAL);

        order.setup.destination.set(Destination.PDF);
        assertThat(order.printout.get().orElseThrow().tray()).isEmpty();
        assertThat(order.setup.trays).containsExactly(Optional.empty());
    }
}
