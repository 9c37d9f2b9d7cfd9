/** The JSON API: one class for each resource, each method one facade call. */
@NullMarked
package purser.web.api;

import org.jspecify.annotations.NullMarked;
