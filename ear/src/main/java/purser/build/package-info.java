/** Steps of the build that finish the EAR and the zip. They are part of neither. */
@NullMarked
package purser.build;

import org.jspecify.annotations.NullMarked;
