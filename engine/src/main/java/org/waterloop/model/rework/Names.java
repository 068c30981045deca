package org.waterloop.model.rework;

import java.math.BigInteger;
import java.util.List;
import org.waterloop.model.Element;

/** Automatic names. */
final class Names {
    private Names() {}

    /** The prefix with the first number after the highest in use. Letter case does not count, as in ALEID's files. */
    static String next(String prefix, List<? extends Element> taken) {
        BigInteger highest = BigInteger.ZERO;
        for (Element element : taken) {
            String name = element.id();
            if (name.regionMatches(true, 0, prefix, 0, prefix.length()) && endsInNumber(name, prefix.length())) {
                highest = highest.max(new BigInteger(name.substring(prefix.length())));
            }
        }
        return prefix + highest.add(BigInteger.ONE);
    }

    private static boolean endsInNumber(String name, int from) {
        int index = from;
        while (index < name.length() && name.charAt(index) >= '0' && name.charAt(index) <= '9') {
            index++;
        }
        return index > from && index == name.length();
    }
}
