package org.waterloop.model.check;

import org.waterloop.model.Attribute;
import org.waterloop.model.Message;

/**
 * Values that are each within their limits, but do not go together.
 *
 * @param attribute the field or option at which to show it
 */
public record Conflict(Attribute attribute, Message message) {}
