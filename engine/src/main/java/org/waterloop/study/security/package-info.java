/**
 * Supply security: what users still get while one part of the works is out. Start at {@link
 * org.waterloop.study.security.SupplySecurity}.
 */
@NullMarked
package org.waterloop.study.security;

import org.jspecify.annotations.NullMarked;
