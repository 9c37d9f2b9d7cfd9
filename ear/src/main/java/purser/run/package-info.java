/** The launcher behind {@code mvn -Prun}. It is not part of the EAR. */
@NullMarked
package purser.run;

import org.jspecify.annotations.NullMarked;
