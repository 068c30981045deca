/** Machinery: files made of bracketed sections: reading their rows into a model, and saying what rows a model needs. */
@NullMarked
package org.waterloop.formats.sections;

import org.jspecify.annotations.NullMarked;
