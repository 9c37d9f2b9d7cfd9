package purser.tests.diagnostics;

import java.io.StringWriter;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import purser.tests.support.Build;

/** Cuts a shipped descriptor down to the diagnostic beans, for a deployment that has no others. */
final class ShippedEntries {
    private static final String DIAGNOSTIC_BEANS =
            "'* Diagnostics IsolationLab IsolationSurvey PropagationCaller PropagationProbe BeanManagedProbe'";

    private ShippedEntries() {}

    static String forDiagnostics(String descriptor) throws Exception {
        Path file = Build.root().resolve("src/main/resources/META-INF").resolve(descriptor);
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        remove(document, "//*[ejb-name[not(contains(" + DIAGNOSTIC_BEANS + ", .))]] | //application-exception");
        remove(document, "//interceptor-class[not(contains(., 'txpolicy'))]");
        remove(document, "(//container-transaction | //transaction-isolation | //method-permission)[not(method)]");
        remove(document, "(//interceptor | //interceptor-binding)[not(.//interceptor-class)]");
        StringWriter xml = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(document), new StreamResult(xml));
        return xml.toString();
    }

    private static void remove(Document document, String path) throws Exception {
        NodeList nodes = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        for (int i = 0; i < nodes.getLength(); i++) {
            nodes.item(i).getParentNode().removeChild(nodes.item(i));
        }
    }
}
