package purser.core;

/** Each role includes the ones before it, so a facade lists the lowest that it allows and those above. */
public final class Roles {

    public static final String VIEWER = "viewer";
    public static final String OPERATOR = "operator";
    public static final String ADMIN = "admin";

    private Roles() {}
}
