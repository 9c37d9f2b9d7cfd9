/** The pages that show what transactions did. */
@NullMarked
package purser.web.pages.admin;

import org.jspecify.annotations.NullMarked;
