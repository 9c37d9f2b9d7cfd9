/** What the suites share: servers, databases, deployments and clients. Everything is real and on loopback. */
@NullMarked
package purser.tests.support;

import org.jspecify.annotations.NullMarked;
