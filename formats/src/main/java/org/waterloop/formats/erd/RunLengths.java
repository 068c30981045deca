package org.waterloop.formats.erd;

import java.util.Arrays;
import org.waterloop.model.Message;
import org.waterloop.model.ProblemException;

/** One element's series as groups of zeros, of one repeated value, and of values as they are. */
final class RunLengths {
    private static final int LONGEST = 0x3FFF;
    private static final int MOST_GROUPS = 0xFFFF;
    private static final int ZEROS = 0;
    private static final int VALUES = 0x4000;
    private static final int REPEAT = 0x8000;

    private RunLengths() {}

    /** Chooses the groups as the EPA's library does, but splits those that are too long for their count. */
    static void write(Bytes target, float[] values) {
        Bytes groups = new Bytes();
        int count = 0;
        int start = 0;
        while (start < values.length) {
            int end = endOfRun(values, start);
            int kind = values[start] == 0 ? ZEROS : end - start > 1 ? REPEAT : VALUES;
            while (kind == VALUES && end < values.length && endOfRun(values, end) == end + 1) {
                end++;
            }
            count += group(groups, kind, values, start, end);
            start = end;
        }
        if (count > MOST_GROUPS) {
            groups.reset();
            count = group(groups, VALUES, values, 0, values.length);
        }
        target.unsignedShort(count).writeBytes(groups.toByteArray());
    }

    private static int endOfRun(float[] values, int start) {
        int end = start + 1;
        while (end < values.length && values[end] == values[start]) {
            end++;
        }
        return end;
    }

    private static int group(Bytes target, int kind, float[] values, int start, int end) {
        int groups = 0;
        for (int from = start; from < end; from += LONGEST) {
            int length = Math.min(LONGEST, end - from);
            target.unsignedShort(kind + length).singles(values, from, kind == VALUES ? length : kind == REPEAT ? 1 : 0);
            groups++;
        }
        return groups;
    }

    static float[] read(Input input, int steps) {
        float[] values = new float[steps];
        int step = 0;
        for (int groups = input.unsignedShort(); groups > 0; groups--) {
            int word = input.unsignedShort();
            int length = word & LONGEST;
            int kind = word - length;
            if (kind > REPEAT || step + length > steps) {
                throw misfit(input, steps);
            }
            if (kind == REPEAT) {
                Arrays.fill(values, step, step + length, input.single());
            } else if (kind == VALUES) {
                System.arraycopy(input.singles(length), 0, values, step, length);
            }
            step += length;
        }
        if (step < steps) {
            throw misfit(input, steps);
        }
        return values;
    }

    private static ProblemException misfit(Input input, int steps) {
        return input.damaged(Message.of("the runs of a series do not add up to its {0} steps", steps));
    }
}
