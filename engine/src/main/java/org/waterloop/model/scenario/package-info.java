/**
 * Scenarios: the model that each one gives, and how an edit made in one becomes its changes. Start at {@link
 * org.waterloop.model.scenario.Variant}.
 */
@NullMarked
package org.waterloop.model.scenario;

import org.jspecify.annotations.NullMarked;
