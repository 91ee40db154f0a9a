package discovery;

public interface Named {
    /** The label of the provider that answers. */
    String name();
}
