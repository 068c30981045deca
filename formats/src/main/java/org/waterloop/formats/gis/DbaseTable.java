package org.waterloop.formats.gis;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.ProblemException;

/** The attributes of a shapefile: a .dbf file, with one row of fixed width for each shape. */
final class DbaseTable {
    private static final int BLOCK = 32;
    private static final int NAME = 11;
    private static final byte END_OF_COLUMNS = 0x0D;
    /** The code pages that the header can name. GDAL and ArcGIS write 0x57 for whatever the system had. */
    private static final Map<Integer, String> LANGUAGES = Map.of(
            0x01,
            "IBM437",
            0x02,
            "IBM850",
            0x03,
            "windows-1252",
            0x64,
            "IBM852",
            0x65,
            "IBM866",
            0xC8,
            "windows-1250",
            0xC9,
            "windows-1251",
            0xCA,
            "windows-1254",
            0xCB,
            "windows-1253");

    private final byte[] bytes;
    private final int start;
    private final int width;
    private final List<Column> columns = new ArrayList<>();
    private final Charset charset;
    private final boolean doubtful;

    private record Column(int nameAt, char type, int offset, int width) {}

    DbaseTable(Path file, int shapes) {
        ByteBuffer header = Shapefile.headerOf(file, BLOCK).order(ByteOrder.LITTLE_ENDIAN);
        Shapefile.requireSize(file, BLOCK);
        if (header.limit() < BLOCK) {
            throw damaged(file);
        }
        long rows = Integer.toUnsignedLong(header.getInt(4));
        start = Short.toUnsignedInt(header.getShort(8));
        width = Short.toUnsignedInt(header.getShort(10));
        if (rows != shapes) {
            throw FeatureFile.refusal(
                    file,
                    "the table has {0} rows for {1} shapes; it is damaged, or belongs to another shapefile",
                    rows,
                    shapes);
        }
        Shapefile.requireSize(file, start + rows * width);
        bytes = Disk.load(file);
        int offset = 1;
        for (int at = BLOCK; at + BLOCK <= start && bytes[at] != END_OF_COLUMNS; at += BLOCK) {
            Column column = new Column(at, (char) bytes[at + NAME], offset, Byte.toUnsignedInt(bytes[at + 16]));
            columns.add(column);
            offset += column.width();
        }
        if (offset != width) {
            throw damaged(file);
        }
        Optional<Charset> named =
                declaredCharset(file).or(() -> charsetNamed(LANGUAGES.getOrDefault(Byte.toUnsignedInt(bytes[29]), "")));
        if (named.isPresent()) {
            charset = named.get();
            doubtful = false;
        } else {
            Document sample = sample(file);
            charset = sample.charset();
            doubtful = sample.doubt().isPresent();
        }
    }

    private static ProblemException damaged(Path file) {
        return FeatureFile.refusal(file, "the header of the table is damaged");
    }

    private static Optional<Charset> declaredCharset(Path file) {
        return FeatureFile.sibling(file, "cpg")
                .flatMap(cpg -> new Disk().read(cpg).lines().stream().findFirst())
                .map(line -> line.text()
                        .strip()
                        .replaceFirst("(?i)^(ANSI|OEM) *", "")
                        .replaceFirst("^8859-?", "ISO-8859-")
                        .replaceFirst("^65001$", "UTF-8"))
                .flatMap(name -> charsetNamed(Numbers.isDigits(name) ? "cp" + name : name));
    }

    private static Optional<Charset> charsetNamed(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** The first letters outside ASCII, each with its neighbours, to guess the encoding from. */
    private Document sample(Path file) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        for (int at = start + 1; at < bytes.length - 1 && (sample.size() < 10_000 || bytes[at - 1] < 0); at++) {
            if (bytes[at] != 0 && (bytes[at - 1] < 0 || bytes[at] < 0 || bytes[at + 1] < 0)) {
                sample.write(bytes[at]);
            }
        }
        return Document.of(file, sample.toByteArray());
    }

    /** Whether the text outside ASCII may have been misread. */
    boolean isDoubtful() {
        return doubtful;
    }

    List<String> columns() {
        return columns.stream().map(column -> text(column.nameAt(), NAME)).toList();
    }

    boolean isDeleted(int row) {
        return bytes[start + row * width] == '*';
    }

    List<String> row(int row) {
        return columns.stream()
                .map(column -> value(column, text(start + row * width + column.offset(), column.width())))
                .toList();
    }

    /** A number that is missing is a row of stars, and one that is there is padded with zeros. */
    private static String value(Column column, String text) {
        if (column.type() != 'N' && column.type() != 'F') {
            return text;
        }
        double number = text.indexOf('.') < 0 ? Double.NaN : Numbers.parse(text);
        return text.startsWith("*") ? "" : Double.isNaN(number) ? text : Numbers.format(number);
    }

    private String text(int at, int most) {
        int length = 0;
        while (length < most && bytes[at + length] != 0) {
            length++;
        }
        return new String(bytes, at, length, charset).strip();
    }
}
