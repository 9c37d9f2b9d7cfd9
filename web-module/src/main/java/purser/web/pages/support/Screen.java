package purser.web.pages.support;

import purser.core.Refusal;

/** A page's source of data. The page reads the result as {@code shown}. */
public interface Screen<T> {

    T show() throws Refusal;
}
