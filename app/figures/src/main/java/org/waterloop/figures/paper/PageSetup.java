package org.waterloop.figures.paper;

import java.util.Locale;
import java.util.Set;

/** The paper, and how it is used. */
public record PageSetup(Paper paper, Orientation orientation, Margins margins) {
    /** Sizes in millimetres, upright. */
    public enum Paper {
        A5(148, 210),
        A4(210, 297),
        A3(297, 420),
        A2(420, 594),
        A1(594, 841),
        A0(841, 1189),
        LETTER(215.9, 279.4),
        LEGAL(215.9, 355.6),
        TABLOID(279.4, 431.8);

        private final double width;
        private final double height;

        Paper(double width, double height) {
            this.width = width;
            this.height = height;
        }

        /** Such as A4 or Letter, which is also what CUPS calls it. */
        public String title() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }

        public double width() {
            return width;
        }

        public double height() {
            return height;
        }
    }

    /** Automatic is landscape for pictures and for what is too wide to stand upright. */
    public enum Orientation {
        AUTOMATIC,
        PORTRAIT,
        LANDSCAPE
    }

    /** In millimetres, as the page is read. */
    public record Margins(int top, int bottom, int left, int right) {
        /** Leaves room on the smallest paper. */
        public static final int WIDEST = 40;

        public Margins {
            for (int margin : new int[] {top, bottom, left, right}) {
                if (margin < 0 || margin > WIDEST) {
                    throw new IllegalArgumentException("a margin of " + margin + " mm");
                }
            }
        }
    }

    public static PageSetup usualIn(Locale locale) {
        boolean letter = Set.of("US", "CA", "MX").contains(locale.getCountry());
        return new PageSetup(letter ? Paper.LETTER : Paper.A4, Orientation.AUTOMATIC, new Margins(15, 15, 15, 15));
    }
}
