/** What holds for every route: access, keys, paging and errors. */
@NullMarked
package purser.tests.api;

import org.jspecify.annotations.NullMarked;
