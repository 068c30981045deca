package org.waterloop.figures.export;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.print.Book;
import java.awt.print.PageFormat;
import java.awt.print.Paper;
import java.awt.print.Printable;
import java.awt.print.PrinterAbortException;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.print.DocFlavor;
import javax.print.PrintException;
import javax.print.PrintService;
import javax.print.SimpleDoc;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.JobName;
import javax.print.attribute.standard.Media;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.MediaTray;
import javax.print.attribute.standard.SheetCollate;
import javax.print.attribute.standard.Sides;
import org.waterloop.figures.paper.Pages;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/**
 * Pages for a printer: as PDF where it takes that, and else through Java2D. Both keep lines as lines.
 *
 * @param tray empty leaves the choice to the printer
 */
public record Printout(Pages pages, PageRange range, int copies, boolean twoSided, Optional<MediaTray> tray) {
    /** Returns when the printer's queue has the job. Throws a {@link CancellationException} if asked to stop. */
    public void sendTo(PrintService printer, Progress progress) {
        try {
            if (!printer.isDocFlavorSupported(DocFlavor.BYTE_ARRAY.PDF)) {
                draw(printer, progress);
            } else if (tray.isEmpty()) {
                printer.createPrintJob().print(new SimpleDoc(pdf(progress), DocFlavor.BYTE_ARRAY.PDF, null), wishes());
            } else {
                sendFromTray(printer, tray.get(), progress);
            }
        } catch (PrinterAbortException stopped) {
            throw new CancellationException();
        } catch (PrinterException | PrintException | IOException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            throw new ProblemException(Problem.error(
                    "the printer {0} did not take the pages: {1}",
                    printer.getName(), String.valueOf(cause.getMessage())));
        }
    }

    /** In the order in which the printer reports them. */
    public static List<MediaTray> traysOf(PrintService printer) {
        return printer.getSupportedAttributeValues(Media.class, DocFlavor.SERVICE_FORMATTED.PAGEABLE, null)
                        instanceof Media[] media
                ? Arrays.stream(media)
                        .filter(MediaTray.class::isInstance)
                        .map(MediaTray.class::cast)
                        .toList()
                : List.of();
    }

    private void sendFromTray(PrintService printer, MediaTray chosen, Progress progress)
            throws IOException, PrinterException {
        Optional<CupsTray> known = CupsTray.of(printer, chosen);
        if (known.isPresent()) {
            known.get().print(pdf(progress), jobName(), pages.paper().title(), sides());
        } else {
            draw(printer, progress);
        }
    }

    /** Java2D would put the paper size and the sides inside PostScript, where CUPS does not look for them. */
    private byte[] pdf(Progress progress) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        // Java does not pass on the wish to collate, so the copies are in the document.
        Pdf.writeCopies(pages, range, copies, twoSided, progress, pdf);
        return pdf.toByteArray();
    }

    /** It becomes an argument of the system's print command. */
    private String jobName() {
        return "Waterloop " + pages.title().replaceAll("[^\\p{L}\\p{N}]+", " ");
    }

    private Sides sides() {
        return !twoSided ? Sides.ONE_SIDED : pages.isLandscape() ? Sides.TUMBLE : Sides.DUPLEX;
    }

    private void draw(PrintService printer, Progress progress) throws PrinterException {
        Book book = new Book();
        book.append((graphics, format, index) -> print(graphics, index, progress), format(), range.count());
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(printer);
        job.setPageable(book);
        PrintRequestAttributeSet wishes = wishes();
        wishes.add(new Copies(copies));
        wishes.add(SheetCollate.COLLATED);
        job.print(wishes);
    }

    private PrintRequestAttributeSet wishes() {
        PrintRequestAttributeSet wishes = new HashPrintRequestAttributeSet();
        wishes.add(new JobName(jobName(), null));

        // A request holds a tray or a size, not both. The pages carry their size too.
        wishes.add(tray.isPresent() ? tray.get() : media());
        wishes.add(sides());
        return wishes;
    }

    private int print(Graphics graphics, int index, Progress progress) throws PrinterAbortException {
        if (!progress.proceed((double) index / range.count())) {
            throw new PrinterAbortException();
        }
        Graphics2D page = (Graphics2D) graphics;
        page.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        pages.page(range.first() - 1 + index).paint(page, pages.width(), pages.height());
        return Printable.PAGE_EXISTS;
    }

    /** The whole sheet, since the pages keep their own margins. */
    private PageFormat format() {
        Paper paper = new Paper();
        paper.setSize(Math.min(pages.width(), pages.height()), Math.max(pages.width(), pages.height()));
        paper.setImageableArea(0, 0, paper.getWidth(), paper.getHeight());
        PageFormat format = new PageFormat();
        format.setPaper(paper);
        format.setOrientation(pages.isLandscape() ? PageFormat.LANDSCAPE : PageFormat.PORTRAIT);
        return format;
    }

    private MediaSizeName media() {
        return switch (pages.paper()) {
            case A5 -> MediaSizeName.ISO_A5;
            case A4 -> MediaSizeName.ISO_A4;
            case A3 -> MediaSizeName.ISO_A3;
            case A2 -> MediaSizeName.ISO_A2;
            case A1 -> MediaSizeName.ISO_A1;
            case A0 -> MediaSizeName.ISO_A0;
            case LETTER -> MediaSizeName.NA_LETTER;
            case LEGAL -> MediaSizeName.NA_LEGAL;
            // Of its three names for 11 by 17 inches, this is the one that Java finds on a printer.
            case TABLOID -> MediaSizeName.B;
        };
    }
}
