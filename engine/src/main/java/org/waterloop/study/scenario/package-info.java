/**
 * Several scenarios calculated side by side, with the figures to tell them apart. Start at {@link
 * org.waterloop.study.scenario.ScenarioRun}.
 */
@NullMarked
package org.waterloop.study.scenario;

import org.jspecify.annotations.NullMarked;
