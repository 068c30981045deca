/**
 * What can be done to a network on the map, each as one edit: drawing, reshaping and removing.
 *
 * <p>This is for those who build an editor. To calculate, the model and its {@code with} methods are enough.
 */
@NullMarked
package org.waterloop.model.rework;

import org.jspecify.annotations.NullMarked;
