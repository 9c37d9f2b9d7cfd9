/** Steps of the build that finish the EAR. Nothing here is packaged. */
@NullMarked
package purser.build;

import org.jspecify.annotations.NullMarked;
