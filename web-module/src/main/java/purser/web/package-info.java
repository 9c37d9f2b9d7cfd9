/** What the API and the pages share. */
@NullMarked
package purser.web;

import org.jspecify.annotations.NullMarked;
