/** Ensembles: the files that list their cases, running those into an ERD, and reading an ERD for a study of sensors. */
@NullMarked
package org.waterloop.formats.ensemble;

import org.jspecify.annotations.NullMarked;
