/** What all studies share. Each study has a package of its own below this one. */
@NullMarked
package org.waterloop.study;

import org.jspecify.annotations.NullMarked;
