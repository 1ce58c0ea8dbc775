package io.batchfront.format.log.time;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The abbreviations of time zones. Java's own table would silently choose among the meanings of CST or IST. */
final class ZoneNames {
    private static final Map<String, ZoneOffset> OFFSETS = offsets(
            "Z UTC UT GMT WET +00",
            "CET MEZ MET BST WEST WAT +01",
            "CEST MESZ MEST EET SAST CAT +02",
            "EEST MSK TRT EAT +03",
            "PKT +05",
            "WIB ICT +07",
            "SGT HKT AWST +08",
            "JST KST +09",
            "ACST +09:30",
            "AEST +10",
            "ACDT +10:30",
            "AEDT +11",
            "NZST +12",
            "NZDT +13",
            "BRT ART -03",
            "EDT -04",
            "EST CDT COT -05",
            "MDT -06",
            "MST PDT -07",
            "PST AKDT -08",
            "AKST -09",
            "HST -10");

    private static final Pattern AMBIGUOUS = Pattern.compile(" (CST|IST|IDT|AST|ADT|GST)\\b");

    private ZoneNames() {}

    /** @throws DateTimeException unless the name has one common meaning */
    static ZoneOffset offset(String name) {
        ZoneOffset offset = OFFSETS.get(name.toUpperCase(Locale.ROOT));
        if (offset == null) {
            throw new DateTimeException(name);
        }
        return offset;
    }

    /** Without a name that stands for several zones. */
    static String withoutAmbiguous(String text) {
        return AMBIGUOUS.matcher(text).replaceFirst("");
    }

    private static Map<String, ZoneOffset> offsets(String... groups) {
        Map<String, ZoneOffset> offsets = new HashMap<>();
        for (String group : groups) {
            List<String> words = List.of(group.split(" ", -1));
            ZoneOffset offset = ZoneOffset.of(words.get(words.size() - 1));
            words.subList(0, words.size() - 1).forEach(name -> offsets.put(name, offset));
        }
        return Map.copyOf(offsets);
    }
}
