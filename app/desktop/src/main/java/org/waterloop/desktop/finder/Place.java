package org.waterloop.desktop.finder;

/** Something on the map, other than an element, that the finder can go to. */
public record Place(String name, String kind, Runnable show) {}
