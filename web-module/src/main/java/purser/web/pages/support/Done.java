package purser.web.pages.support;

import java.io.Serializable;

/** Where a form leads once its work is committed, and what that page says. */
public record Done(String notice, String path) implements Serializable {}
