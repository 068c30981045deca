package org.waterloop.figures.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.waterloop.figures.paper.Pages;
import org.waterloop.simulation.Progress;

/** Pages as a PDF file of lines and text. */
public final class Pdf {
    private Pdf() {}

    /** Throws a {@link CancellationException} when the progress asks to stop. */
    public static void write(Pages pages, PageRange range, Progress progress, OutputStream out) throws IOException {
        writeCopies(pages, range, 1, false, progress, out);
    }

    /** One whole copy after another. On two sides, each starts on a sheet of its own. */
    static void writeCopies(
            Pages pages, PageRange range, int copies, boolean twoSided, Progress progress, OutputStream out)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(pages.title());
            document.getDocumentInformation().setCreator("Waterloop");
            PdfText text = new PdfText();
            PDRectangle size = new PDRectangle((float) pages.width(), (float) pages.height());
            List<PDFormXObject> drawn = new ArrayList<>();
            for (int index = 0; index < range.count(); index++) {
                if (!progress.proceed((double) index / range.count())) {
                    throw new CancellationException();
                }
                PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
                graphics.setFontTextDrawer(text);
                pages.page(range.first() - 1 + index).paint(graphics, pages.width(), pages.height());
                graphics.dispose();
                drawn.add(graphics.getXFormObject());
            }
            for (int copy = 0; copy < copies; copy++) {
                if (twoSided && document.getNumberOfPages() % 2 == 1) {
                    document.addPage(new PDPage(size));
                }
                for (PDFormXObject drawing : drawn) {
                    PDPage page = new PDPage(size);
                    document.addPage(page);
                    try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                        content.drawForm(drawing);
                    }
                }
            }
            text.completeFonts(document);
            document.save(out);
        }
    }
}
