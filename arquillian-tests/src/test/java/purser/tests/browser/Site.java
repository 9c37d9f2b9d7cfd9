package purser.tests.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import purser.tests.support.Build;

/** The pages in the source, so that a new one is walked without being listed. */
final class Site {

    static final Path FOLDER = Build.root().resolve("web-module/src/main/webapp");

    /** These define what the pages use, so their own forms are counted there. */
    private static final List<String> FORM_TAGS =
            List.of("WEB-INF/tags/form.xhtml", "WEB-INF/tags/confirm.xhtml", "WEB-INF/tags/filters.xhtml");

    private static final Pattern FORM =
            Pattern.compile("<(?:[hp]:)?(?:form|confirm|filters)\\b(?:\"[^\"]*\"|[^\">])*>");
    private static final Pattern NAME = Pattern.compile("\\s(?:formId=\"|id=\"|action=\"[^\"]*/)([^\"]+)\"");

    private Site() {}

    static List<String> pages() throws IOException {
        return sources().stream().filter(page -> !page.startsWith("WEB-INF")).toList();
    }

    /** Each as source#name. The name is its id, the end of its action, or else "filters". */
    static Set<String> forms() throws IOException {
        Set<String> forms = new TreeSet<>();
        for (String source : sources()) {
            if (!FORM_TAGS.contains(source)) {
                FORM.matcher(Files.readString(FOLDER.resolve(source)))
                        .results()
                        .map(tag -> NAME.matcher(tag.group()).results().findFirst())
                        .map(name -> name.map(found -> found.group(1)).orElse("filters"))
                        .forEach(name -> forms.add(source.replace(".xhtml", "#") + name));
            }
        }
        return forms;
    }

    private static List<String> sources() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.map(file -> FOLDER.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(source -> source.endsWith(".xhtml"))
                    .sorted()
                    .toList();
        }
    }
}
