/** The conventions that every route shares: access, bodies, parameters, paging and errors. */
@NullMarked
package purser.web.api.support;

import org.jspecify.annotations.NullMarked;
