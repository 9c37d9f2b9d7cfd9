/** What all pages share. Views keep no state: the address says what to show, and a form carries all that it needs. */
@NullMarked
package purser.web.pages.support;

import org.jspecify.annotations.NullMarked;
