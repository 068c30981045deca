/** Scenarios: the model that each one gives, and how an edit made in one becomes its changes. */
@NullMarked
package org.waterloop.model.scenario;

import org.jspecify.annotations.NullMarked;
