/** Questions about pumps that need no run: the curve of a whole station, and the speed for a duty point. */
@NullMarked
package org.waterloop.study.pumping;

import org.jspecify.annotations.NullMarked;
