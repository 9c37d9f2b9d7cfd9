/** The launcher behind {@code mvn -Prun} and the package's {@code bin/purser}. It is not part of the EAR. */
@NullMarked
package purser.run;

import org.jspecify.annotations.NullMarked;
