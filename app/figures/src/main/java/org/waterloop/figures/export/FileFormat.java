package org.waterloop.figures.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paper.MapPlate;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.paper.Titled;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/** The kinds of file that a view can be exported as. */
public enum FileFormat {
    PDF,
    PNG,
    SVG,
    DXF,
    XLSX,
    CSV,
    TXT;

    /** Only PDF has pages, and only a map has coordinates. */
    public static List<FileFormat> suiting(Printable content) {
        if (content instanceof Printable.Document) {
            return List.of(PDF);
        }
        if (content instanceof Printable.Picture picture) {
            return picture.figure() instanceof MapPlate ? List.of(PDF, PNG, SVG, DXF) : List.of(PDF, PNG, SVG);
        }
        return content instanceof Printable.Table ? List.of(XLSX, CSV, TXT, PDF) : List.of(TXT, PDF);
    }

    /** By the ending; throws a {@link ProblemException} if that is none of the choices. */
    public static FileFormat of(Path file, List<FileFormat> choices) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return choices.stream()
                .filter(format -> name.endsWith(format.ending()))
                .findFirst()
                .orElseThrow(() -> new ProblemException(Problem.error(
                                "the name must end in one of {0}",
                                choices.stream().map(FileFormat::ending).collect(Collectors.joining(" ")))
                        .at(new Problem.Place(file.toString(), 0))));
    }

    public String ending() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** For content that this format suits. The layout is asked for only by a format with pages. */
    public void write(Printable content, Supplier<Pages> layout, Progress progress, OutputStream file)
            throws IOException {
        OutputStream out = new BufferedOutputStream(file);
        switch (this) {
            case PDF -> {
                Pages pages = layout.get();
                Pdf.write(pages, PageRange.all(pages), progress, out);
            }
            case PNG -> Png.write(Titled.of((Printable.Picture) content), out);
            case SVG -> Svg.write(Titled.of((Printable.Picture) content), out);
            case DXF -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
                Dxf.write(((MapPlate) ((Printable.Picture) content).figure()).shape(), text);
                text.flush();
            }
            case XLSX -> Workbooks.write(followed((Printable.Table) content, progress), out);
            case CSV, TXT -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                writeText(content, progress, text);
                text.flush();
            }
        }
        out.flush();
    }

    private void writeText(Printable content, Progress progress, Writer out) throws IOException {
        if (content instanceof Printable.Text text) {
            for (String line : text.lines()) {
                out.append(line).append('\n');
            }
        } else if (this == CSV) {
            CsvTable.write(followed((Printable.Table) content, progress), out);
        } else {
            AlignedText.write(followed((Printable.Table) content, progress), Numerals.ofUser(), out);
        }
    }

    /** Reading its rows tells how far the work is, and can cancel it. */
    private static Printable.Table followed(Printable.Table table, Progress progress) {
        return new Printable.Table(table.title(), table.caption(), table.headings(), table.rowCount(), row -> {
            if (row % 1000 == 0 && !progress.proceed((double) row / table.rowCount())) {
                throw new CancellationException();
            }
            return table.row().apply(row);
        });
    }
}
