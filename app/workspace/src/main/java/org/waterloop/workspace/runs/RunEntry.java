package org.waterloop.workspace.runs;

import java.time.Instant;

/**
 * What is known of a saved run without reading it.
 *
 * @param scenario empty for the base
 * @param bytes its size as stored
 */
public record RunEntry(String name, String description, String scenario, Instant saved, int periods, long bytes) {}
