package cdc6600.ui.batch;

import cdc6600.scope.job.JobResult;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The figures of a run, as {@code --report} writes them. Scripts rely on the field names. */
final class Report {
  private record Row(String name, Optional<String> failure, long instructions, long cycles) {}

  private final List<Row> jobs = new ArrayList<>();

  void add(JobResult job) {
    jobs.add(new Row(job.name(), job.failure(), job.cpInstructions(), job.cpCycles()));
  }

  void writeTo(OutputStream out, long[] ppInstructions) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    JsonWriter json = new JsonWriter(text);
    json.setIndent("  ");
    json.beginObject();
    json.name("cpInstructions").value(jobs.stream().mapToLong(Row::instructions).sum());
    json.name("cpCycles").value(jobs.stream().mapToLong(Row::cycles).sum());
    json.name("ppInstructions").beginArray();
    for (long count : ppInstructions) {
      json.value(count);
    }
    json.endArray().name("jobs").beginArray();
    for (Row job : jobs) {
      write(job, json);
    }
    json.endArray().endObject();
    text.write('\n');
    text.flush();
  }

  private static void write(Row job, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("name").value(job.name());
    json.name("ok").value(job.failure().isEmpty());
    json.name("cpInstructions").value(job.instructions());
    json.name("cpCycles").value(job.cycles());
    if (job.failure().isPresent()) {
      json.name("failure").value(job.failure().get());
    }
    json.endObject();
  }
}
