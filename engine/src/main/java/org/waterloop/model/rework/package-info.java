/** What can be done to a network on the map, each as one edit: drawing, reshaping and removing. */
@NullMarked
package org.waterloop.model.rework;

import org.jspecify.annotations.NullMarked;
