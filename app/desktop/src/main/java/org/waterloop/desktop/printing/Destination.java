package org.waterloop.desktop.printing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.print.DocFlavor;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.attribute.standard.MediaTray;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.export.Printout;

/** A printer, or without one a PDF file. */
record Destination(Optional<PrintService> printer, List<MediaTray> trays) {
    static final Destination PDF = new Destination(Optional.empty(), List.of());

    /** The system's default comes first. Asking for them can take seconds. */
    static List<Destination> installedPrinters() {
        PrintService usual = PrintServiceLookup.lookupDefaultPrintService();
        return Arrays.stream(PrintServiceLookup.lookupPrintServices(DocFlavor.SERVICE_FORMATTED.PAGEABLE, null))
                .sorted(Comparator.comparing(printer -> !printer.equals(usual)))
                .map(printer -> new Destination(Optional.of(printer), Printout.traysOf(printer)))
                .toList();
    }

    /** What the settings know it by. */
    String key() {
        return printer.map(service -> "printer " + service.getName()).orElse("pdf");
    }

    String title() {
        return printer.map(PrintService::getName).orElseGet(() -> Messages.get("printing.pdfFile"));
    }
}
