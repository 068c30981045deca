/** Several scenarios calculated side by side, with the figures to tell them apart. */
@NullMarked
package org.waterloop.study.scenario;

import org.jspecify.annotations.NullMarked;
