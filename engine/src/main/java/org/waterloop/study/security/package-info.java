/** Supply security: what users still get while one part of the works is out. */
@NullMarked
package org.waterloop.study.security;

import org.jspecify.annotations.NullMarked;
