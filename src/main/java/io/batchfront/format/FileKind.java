package io.batchfront.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file holds, judged by its beginning. */
public enum FileKind {
    BPMN("a BPMN diagram"),
    /** JSON, or YAML in a file that is named so. */
    JSON("JSON"),
    /** XES, a workbook, Parquet, a zip file, or any text that is neither XML nor JSON. */
    EVENT_LOG("an event log or other text"),
    EMPTY("an empty file");

    private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|\\z)", Pattern.DOTALL);
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)");
    private static final Pattern JSON_START = Pattern.compile("\\{|\\[\\s*[\\[\\]{\"]|/[/*]");
    private static final Pattern YAML_NAME = Pattern.compile("(?i)\\.ya?ml(\\.gz)?$");

    private final String description;

    FileKind(String description) {
        this.description = description;
    }

    /** For a message: "but found" this. */
    public String description() {
        return description;
    }

    static FileKind of(String name, String head) {
        String text = head.strip();
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (text.startsWith("<")) {
            Matcher root = ROOT.matcher(COMMENT.matcher(text).replaceAll(""));
            return root.find() && root.group(1).equals("log") ? EVENT_LOG : BPMN;
        }
        return JSON_START.matcher(text).lookingAt() || isNamedYaml(name) ? JSON : EVENT_LOG;
    }

    public static boolean isNamedYaml(String name) {
        return YAML_NAME.matcher(name).find();
    }
}
