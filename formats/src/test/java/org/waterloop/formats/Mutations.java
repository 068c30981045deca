package org.waterloop.formats;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.waterloop.model.ProblemException;

/**
 * Gives a reader damaged copies of a good file. It may return, or throw a {@link ProblemException}; anything else, and
 * a hang, fails the test with the seed. {@code -Dmutations.times=100} tries a hundred times as many seeds.
 */
public final class Mutations {
    private static final int TIMES = Integer.getInteger("mutations.times", 1);
    /** Not a measure of speed: only a reader that never ends meets it. */
    private static final long PATIENCE_SECONDS = Long.getLong("mutations.patience", 60);

    private static final List<String> ODD_WORDS = List.of(
            "0 -1 1 -0 0.5 1e308 -1e308 1e-320 1e-30 1e30 1e999 NaN Infinity 2147483647 2147483648 -2147483648 999999999 99999999999999999999 1,5 . - e 0x10 1:2:3:4 99999:99 0:00:01 -1:00 : * \" \"\" ' ; , = [ ] [END] { } ( ) \\ / .. ../x {0} %s $1 null İ ٣ 水 \0 \032 \ufeff"
                    .split(" "));
    private static final int[] ODD_NUMBERS = {
        0, -1, 1, 2, 255, 65_536, 100_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7fc00000, 0x7ff00000
    };

    private Mutations() {}

    /** Changes words and lines, mostly so that the rest of the text still reads. */
    public static void ofText(String good, int seeds, ThrowingConsumer<String> reader) {
        each(seeds, random -> reader.accept(mutate(good, random)));
    }

    /** Cuts the content short, and changes bits, counts and stretches of it. */
    public static void ofBytes(byte[] good, int seeds, ThrowingConsumer<byte[]> reader) {
        each(seeds, random -> reader.accept(mutate(good, random)));
    }

    /** For a trial that chooses for itself what to damage, such as one of several files. */
    public static void each(int seeds, ThrowingConsumer<Random> trial) {
        Map<String, Throwable> faults = new LinkedHashMap<>();
        for (int seed = 0; seed < seeds * TIMES; seed++) {
            int own = seed;
            Thread thread = new Thread(() -> attempt(own, trial, faults), "mutation " + seed);
            thread.setDaemon(true);
            thread.start();
            assertDoesNotThrow(() -> TimeUnit.SECONDS.timedJoin(thread, PATIENCE_SECONDS));
            if (thread.isAlive()) {
                AssertionError hang = new AssertionError("seed " + seed + " hangs");
                hang.setStackTrace(thread.getStackTrace());
                throw hang;
            }
        }
        if (!faults.isEmpty()) {
            throw new AssertionError(
                    faults.values().stream().map(Throwable::getMessage).collect(Collectors.joining("\n")),
                    faults.values().iterator().next());
        }
    }

    /** Keeps the first seed for each place that throws. */
    private static void attempt(int seed, ThrowingConsumer<Random> trial, Map<String, Throwable> faults) {
        try {
            // The first numbers of Randoms with neighbouring seeds are much alike.
            trial.accept(new Random(new SplittableRandom(seed).nextLong()));
        } catch (ProblemException refused) {
            if (refused.problems().isEmpty()) {
                faults.putIfAbsent("", new AssertionError("seed " + seed + " is refused without a reason", refused));
            }
        } catch (Throwable fault) {
            String place = Arrays.stream(fault.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.waterloop"))
                    .limit(2)
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .collect(Collectors.joining(" from "));
            faults.putIfAbsent(place, new AssertionError("seed " + seed + ", " + place + ": " + fault, fault));
        }
    }

    public static String mutate(String text, Random random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        for (int changes = 1 + random.nextInt(3); changes > 0 && !lines.isEmpty(); changes--) {
            int at = random.nextInt(lines.size());
            String line = lines.get(at);
            String other = lines.get(random.nextInt(lines.size()));
            switch (random.nextInt(16)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(at, other);
                case 2 -> lines.add(at, line);
                case 3 -> Collections.swap(lines, at, random.nextInt(lines.size()));
                case 4 -> lines.set(at, line.substring(0, random.nextInt(line.length() + 1)));
                case 5 ->
                    lines.subList(at, Math.min(lines.size(), at + 1 + random.nextInt(200)))
                            .clear();
                case 6 ->
                    lines.set(
                            at,
                            new StringBuilder(line)
                                    .insert(random.nextInt(line.length() + 1), pick(ODD_WORDS, random))
                                    .toString());
                case 7 -> lines.set(at, withWord(line, "", random));
                case 8, 9, 10 ->
                    lines.set(at, withWord(line, pick(List.of(other.split("[\\s,;]+", -1)), random), random));
                default -> lines.set(at, withWord(line, pick(ODD_WORDS, random), random));
            }
        }
        return String.join("\n", lines);
    }

    private static String withWord(String line, String word, Random random) {
        List<MatchResult> words = java.util.regex.Pattern.compile("[^\\s,;=\"(){}\\[\\]]+")
                .matcher(line)
                .results()
                .toList();
        if (words.isEmpty()) {
            return line + word;
        }
        MatchResult old = pick(words, random);
        return line.substring(0, old.start()) + word + line.substring(old.end());
    }

    public static byte[] mutate(byte[] good, Random random) {
        byte[] bytes = good.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length >= Integer.BYTES; changes--) {
            int room = bytes.length - Integer.BYTES + 1;
            // Counts and offsets stand mostly at the two ends.
            int near = random.nextInt(Math.min(room, 128));
            int at = pick(List.of(near, room - 1 - near, random.nextInt(room), random.nextInt(room)), random);
            int length = 1 + random.nextInt(Math.min(64, bytes.length - at));
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
                case 2 -> bytes[at] = (byte) random.nextInt();
                case 3 -> Arrays.fill(bytes, at, at + length, (byte) -random.nextInt(2));
                case 4 -> System.arraycopy(bytes, random.nextInt(bytes.length - length + 1), bytes, at, length);
                default ->
                    ByteBuffer.wrap(bytes)
                            .order(random.nextBoolean() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                            .putInt(
                                    random.nextBoolean() ? at : at & -Integer.BYTES,
                                    ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]);
            }
        }
        return bytes;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
