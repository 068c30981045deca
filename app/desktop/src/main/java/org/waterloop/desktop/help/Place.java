package org.waterloop.desktop.help;

import java.net.URI;

/**
 * A page of the manual or another of its files, and a heading on it.
 *
 * @param path from the folder of the README
 * @param anchor empty for the top of the page
 */
record Place(String path, String anchor) {
    static final Place HOME = of("README.md");

    /** From the likes of {@code docs/window.md#commands}. */
    static Place of(String address) {
        int hash = address.indexOf('#');
        return hash < 0 ? new Place(address, "") : new Place(address.substring(0, hash), address.substring(hash + 1));
    }

    static boolean isOnTheWeb(String link) {
        return link.startsWith("https://") || link.startsWith("http://");
    }

    /** Where a link on this page leads. */
    Place follow(String link) {
        Place relative = of(link);
        return new Place(
                relative.path.isEmpty()
                        ? path
                        : URI.create(path).resolve(relative.path).getPath(),
                relative.anchor);
    }
}
