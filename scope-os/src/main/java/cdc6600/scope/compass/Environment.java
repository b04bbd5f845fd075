package cdc6600.scope.compass;

import java.util.Map;

/** What an assembly takes from outside its source. */
record Environment(TextLibrary texts, Map<String, Long> predefined, String date, String time) {}
