package org.waterloop.formats.ensemble;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;

/** The cases of a TSG or TSI file, numbered from 0. Each is only spelled out when it is asked for. It is immutable. */
public final class CaseList {
    public static final int MOST_CASES = 100_000_000;

    private final List<CaseLine> lines;
    /** The number of the first case of each line, and last the number of cases. */
    private final int[] firsts;

    private final List<Problem> warnings;

    CaseList(List<CaseLine> lines, List<Problem> warnings) {
        this.lines = List.copyOf(lines);
        this.warnings = List.copyOf(warnings);
        firsts = new int[lines.size() + 1];
        for (int index = 0; index < lines.size(); index++) {
            firsts[index + 1] = firsts[index] + (int) lines.get(index).count();
        }
    }

    /** Throws a {@link ProblemException} with the lines that do not fit the model. */
    public static CaseList read(Path file, CaseFormat format, Model model) {
        return of(new Disk().read(file), format, model);
    }

    /** The same for text that is already at hand. */
    public static CaseList of(Document document, CaseFormat format, Model model) {
        return new CaseReader(document, model).read(format);
    }

    public int size() {
        return firsts[lines.size()];
    }

    public List<Problem> warnings() {
        return warnings;
    }

    List<CaseLine.Slot> sources(int number) {
        int found = Arrays.binarySearch(firsts, Objects.checkIndex(number, size()));
        int line = found >= 0 ? found : -found - 2;
        return lines.get(line).pick(number - firsts[line]);
    }
}
