/** The pages, in headless Chromium and by plain HTTP. */
@NullMarked
package purser.tests.browser;

import org.jspecify.annotations.NullMarked;
