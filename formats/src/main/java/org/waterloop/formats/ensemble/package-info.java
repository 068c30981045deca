/**
 * Many water-quality cases: a {@link org.waterloop.formats.ensemble.CaseList} is read, an {@code Ensemble} runs it into an
 * EPANET Results Database, and {@code Exposures} reads one for a study of sensors.
 */
@NullMarked
package org.waterloop.formats.ensemble;

import org.jspecify.annotations.NullMarked;
