package purser.txpolicy.descriptor;

import java.util.stream.Stream;

/** A module's descriptors. One that is absent is an element with no children. */
public record Descriptors(XmlElement standard, XmlElement jboss, XmlElement weblogic, XmlElement persistence) {

    public static Descriptors of(ModuleRoot module) {
        return new Descriptors(
                withRoot("ejb-jar", module.descriptor("ejb-jar.xml")),
                withRoot("ejb-jar", module.descriptor("jboss-ejb3.xml")),
                withRoot("weblogic-ejb-jar", module.descriptor("weblogic-ejb-jar.xml")),
                module.persistence());
    }

    private static XmlElement withRoot(String expected, XmlElement root) {
        if (!root.name().isEmpty() && !root.name().equals(expected)) {
            throw root.fault("the root element is <" + root.name() + ">, not <" + expected + ">");
        }
        return root;
    }

    /** The elements of that name that the server reads. jboss-ejb3.xml comes first, as it overrides ejb-jar.xml. */
    public Stream<XmlElement> all(String elementName) {
        return Stream.concat(jboss.all(elementName), standard.all(elementName));
    }

    /** Each {@code <session>} and {@code <message-driven>}. */
    public Stream<XmlElement> beanDeclarations() {
        return all("enterprise-beans").flatMap(beans -> beans.children().stream());
    }
}
