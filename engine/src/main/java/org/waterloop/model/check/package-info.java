/**
 * Validation: what must hold before a model can be calculated. Start at {@link org.waterloop.model.check.Validation}.
 */
@NullMarked
package org.waterloop.model.check;

import org.jspecify.annotations.NullMarked;
