/** Validation: what must hold before a model can be calculated. */
@NullMarked
package org.waterloop.model.check;

import org.jspecify.annotations.NullMarked;
