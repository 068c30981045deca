package org.waterloop.figures.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.print.Doc;
import javax.print.DocFlavor;
import javax.print.DocPrintJob;
import javax.print.PrintService;
import javax.print.StreamPrintServiceFactory;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.MediaTray;
import javax.print.attribute.standard.Sides;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;

/** Reads back the text of the PDF files, page by page. */
class PagesTest {
    private static final Locale DUTCH = Locale.forLanguageTag("nl-NL");

    static Pages pages(Printable content) {
        return new Pages(content, PageSetup.usualIn(DUTCH), "DORP.PRO", new Numerals(DUTCH));
    }

    static List<String> texts(Pages pages, PageRange range) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pdf.write(pages, range, fraction -> true, out);
        List<String> texts = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setLineSeparator("\n");
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                texts.add(stripper.getText(document));
            }
        }
        return texts;
    }

    static List<String> texts(Printable content) throws IOException {
        Pages pages = pages(content);
        return texts(pages, PageRange.all(pages));
    }

    /** Row 7 is named N7, and has 7003.5 in column C3. */
    private static Printable.Table table(int rows, int columns) {
        List<Heading> headings = IntStream.rangeClosed(0, columns)
                .mapToObj(column -> column == 0 ? Heading.left("Name") : Heading.right("C" + column))
                .toList();
        return new Printable.Table(
                "Nodes",
                "08:00",
                headings,
                rows,
                row -> IntStream.rangeClosed(0, columns)
                        .mapToObj(column ->
                                column == 0 ? Cell.text("N" + row) : Cell.number(1000 * row + column + 0.5, 1))
                        .toList());
    }

    @Test
    void aLongTableHasEveryRowOnceAndItsHeadingsAndNumberOnEachPage() throws IOException {
        List<String> pages = texts(table(200, 1));

        assertThat(pages.size()).isGreaterThan(2);
        for (int page = 0; page < pages.size(); page++) {
            assertThat(pages.get(page))
                    .startsWith("Nodes\n08:00\nName C1\n")
                    .endsWith("DORP.PRO " + (page + 1) + " / " + pages.size() + "\n");
        }
        assertThat(pages.stream().flatMap(String::lines).filter(line -> line.matches("N\\d.*")))
                .containsExactlyElementsOf(IntStream.range(0, 200)
                        .mapToObj(row -> "N" + row + " " + (1000 * row + 1) + ",5")
                        .toList());
    }

    @Test
    void aWideTableLiesOnItsSideAndRepeatsTheNamesBesideTheOtherColumns() throws IOException {
        List<String> pages = texts(table(3, 50));

        assertThat(pages(table(3, 50)).isLandscape()).isTrue();
        assertThat(pages(table(3, 2)).isLandscape()).isFalse();
        assertThat(pages)
                .hasSizeGreaterThan(1)
                .allSatisfy(page -> assertThat(page).contains("Name C", "N2 "));
        assertThat(String.join(" ", pages).split("\\s+"))
                .containsOnlyOnce(IntStream.rangeClosed(2001, 2050)
                        .mapToObj(value -> value + ",5")
                        .toArray(String[]::new));
    }

    @Test
    void aLongCaptionTakesMoreLinesAndPushesNoRowOffThePage() throws IOException {
        String[] words = IntStream.range(0, 100).mapToObj(n -> "word" + n).toArray(String[]::new);
        List<Heading> headings = List.of(Heading.left("Name"));
        List<List<Cell>> rows = IntStream.range(0, 500)
                .mapToObj(row -> List.of(Cell.text("N" + row)))
                .toList();

        List<String> pages = texts(Printable.Table.of("Pipes", String.join(" ", words), headings, rows));
        List<String> without = texts(Printable.Table.of("Pipes", "", headings, rows));

        assertThat(pages.get(0).split("\\s+")).containsSequence(words);
        assertThat(pages).hasSizeGreaterThan(without.size());
        assertThat(pages.stream().flatMap(String::lines).filter(line -> line.matches("N\\d+")))
                .hasSize(500);
    }

    @Test
    void aLongRemarkTakesMoreLinesAndLosesNoWord() throws IOException {
        List<String> words = IntStream.range(0, 150).mapToObj(n -> "word" + n).toList();
        Printable table = Printable.Table.of(
                "Pipes",
                "",
                List.of(Heading.left("Name"), Heading.left("Remark")),
                List.of(List.of(Cell.text("P1"), Cell.text(String.join(" ", words)))));

        String page = texts(table).get(0);

        assertThat(page.split("\\s+")).containsSubsequence(words.toArray(String[]::new));
        assertThat(page.lines().filter(line -> line.contains("word"))).hasSizeGreaterThan(5);
    }

    @Test
    void whatIsEmptyStillGivesAPage() throws IOException {
        assertThat(texts(table(0, 2))).singleElement().asString().contains("Name C1 C2");
        assertThat(texts(new Printable.Text("Empty", "", List.of()))).hasSize(1);
    }

    @Test
    void textRunsOnOverLinesAndPagesAndKeepsItsSpecialCharacters() throws IOException {
        List<String> lines = new ArrayList<>(List.of("Δp ≥ 20 m³/h (Łódź) \\ )", "\f" + "q".repeat(400)));
        IntStream.range(0, 100).forEach(line -> lines.add("line " + line));

        List<String> pages = texts(new Printable.Text("Report", "", lines));

        assertThat(pages.get(0)).contains("Δp ≥ 20 m³/h (Łódź) \\ )");
        assertThat(pages.get(0).chars().filter(letter -> letter == 'q')).hasSize(400);
        assertThat(pages.get(0)).doesNotContain("q".repeat(200));
        assertThat(pages).hasSizeGreaterThan(1).last().asString().contains("line 99");
    }

    @Test
    void anA4PageIs595By842Points() {
        assertThat(pages(table(1, 1)).width()).isCloseTo(210 / 25.4 * 72, within(1e-9));
        assertThat(pages(table(1, 1)).height()).isCloseTo(297 / 25.4 * 72, within(1e-9));
    }

    @Test
    void aRangeKeepsItsPageNumbers() throws IOException {
        assertThat(texts(pages(table(200, 1)), new PageRange(2, 2)))
                .singleElement()
                .asString()
                .contains("DORP.PRO 2 / ");
    }

    @Test
    void aRangeIsAPageOrTwoEndsOfWhichEitherMayBeOpen() {
        assertThat(PageRange.parse(" ", 9)).contains(new PageRange(1, 9));
        assertThat(PageRange.parse("3", 9)).contains(new PageRange(3, 3));
        assertThat(PageRange.parse("2 - 5", 9)).contains(new PageRange(2, 5));
        assertThat(PageRange.parse("4-", 9)).contains(new PageRange(4, 9));
        assertThat(PageRange.parse("-4", 9)).contains(new PageRange(1, 4));
        assertThat(List.of("0", "10", "5-2", "2 5", "1,3", "x", "99999999999"))
                .allMatch(typed -> PageRange.parse(typed, 9).isEmpty());
    }

    @Test
    void aPrinterGetsThePagesOfTheRangeAndCanBeStopped() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Printout printout = new Printout(pages(table(200, 1)), new PageRange(2, 3), 1, false, Optional.empty());

        printout.sendTo(postScript(out), fraction -> true);

        assertThat(out.toString(StandardCharsets.ISO_8859_1).lines().filter(line -> line.startsWith("%%Page:")))
                .hasSize(2);
        assertThatThrownBy(() -> printout.sendTo(postScript(out), fraction -> false))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aPrinterThatTakesPdfIsToldThePaperAndTheSides() {
        assertThat(sent(new PageRange(2, 3), 1, true).wishes().toArray()).contains(MediaSizeName.ISO_A4, Sides.DUPLEX);
    }

    @Test
    void copiesAreCollatedAndEachStartsOnASheetOfItsOwn() throws IOException {
        Sent twoSided = sent(new PageRange(1, 3), 2, true);

        assertThat(twoSided.pageNumbers()).containsExactly("1", "2", "3", "", "1", "2", "3");
        assertThat(twoSided.wishes().get(Copies.class)).isNull();
        assertThat(sent(new PageRange(2, 2), 3, false).pageNumbers()).containsExactly("2", "2", "2");
    }

    /** What a printer that takes PDF has received. */
    private record Sent(Doc document, PrintRequestAttributeSet wishes) {
        List<String> pageNumbers() throws IOException {
            List<String> numbers = new ArrayList<>();
            try (PDDocument pdf = Loader.loadPDF((byte[]) document.getPrintData())) {
                PDFTextStripper reader = new PDFTextStripper();
                for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                    reader.setStartPage(page);
                    reader.setEndPage(page);
                    numbers.add(reader.getText(pdf).strip().replaceFirst("(?s).* (\\d+) / \\d+$", "$1"));
                }
            }
            return numbers;
        }
    }

    private static Sent sent(PageRange range, int copies, boolean twoSided) {
        List<Object> received = new ArrayList<>();
        DocPrintJob job = standIn(DocPrintJob.class, (self, print, arguments) -> received.addAll(List.of(arguments)));
        PrintService printer = standIn(
                PrintService.class,
                (self, method, arguments) -> method.getName().equals("createPrintJob") ? job : true);
        new Printout(pages(table(200, 1)), range, copies, twoSided, Optional.empty()).sendTo(printer, fraction -> true);
        return new Sent((Doc) received.get(0), (PrintRequestAttributeSet) received.get(1));
    }

    private static <T> T standIn(Class<T> type, InvocationHandler answers) {
        return type.cast(Proxy.newProxyInstance(PagesTest.class.getClassLoader(), new Class<?>[] {type}, answers));
    }

    @Test
    void aTrayIsFoundByItsPlaceAmongThoseOfCups() {
        String options = "PageSize/Media Size: *A4 A3\nInputSlot/Media Source: *Auto Tray2\n";

        assertThat(CupsTray.slotOf(MediaTray.MAIN, List.of(MediaTray.MAIN, MediaTray.BOTTOM), options))
                .contains("Auto");
        assertThat(CupsTray.slotOf(MediaTray.BOTTOM, List.of(MediaTray.MAIN, MediaTray.BOTTOM), options))
                .contains("Tray2");
        assertThat(CupsTray.slotOf(MediaTray.BOTTOM, List.of(MediaTray.BOTTOM), options))
                .isEmpty();
    }

    static PrintService postScript(ByteArrayOutputStream out) {
        return StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                .getPrintService(out);
    }
}
