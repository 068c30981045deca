package org.waterloop.model.rework;

import org.waterloop.model.ElementId;
import org.waterloop.model.edit.Edit;

/**
 * An edit that draws something.
 *
 * @param element what was asked for; the edit may add more, such as its nodes and its curve
 */
public record Addition(Edit edit, ElementId element) {}
