/** Importing a file in the browser: upload, preview, then the real run. */
@NullMarked
package purser.web.pages.imports;

import org.jspecify.annotations.NullMarked;
