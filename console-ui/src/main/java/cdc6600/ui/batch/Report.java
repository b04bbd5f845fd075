package cdc6600.ui.batch;

import cdc6600.scope.job.JobResult;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The figures of a run, as {@code --report} writes them. Scripts rely on the field names. */
public final class Report {
  private record Row(String name, Optional<String> failure, long instructions, long cycles) {}

  private final List<Row> jobs = new ArrayList<>();
  private long[] ppInstructions = {};

  Report() {}

  void add(JobResult job) {
    jobs.add(new Row(job.name(), job.failure(), job.cpInstructions(), job.cpCycles()));
  }

  void setPpInstructions(long[] counts) {
    ppInstructions = counts;
  }

  public long cpInstructions() {
    return jobs.stream().mapToLong(Row::instructions).sum();
  }

  public long cpCycles() {
    return jobs.stream().mapToLong(Row::cycles).sum();
  }

  public String toJson() {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      write(json);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return text + "\n";
  }

  private void write(JsonWriter json) throws IOException {
    json.beginObject();
    json.name("cpInstructions").value(cpInstructions());
    json.name("cpCycles").value(cpCycles());
    json.name("ppInstructions").beginArray();
    for (long count : ppInstructions) {
      json.value(count);
    }
    json.endArray().name("jobs").beginArray();
    for (Row job : jobs) {
      write(job, json);
    }
    json.endArray().endObject();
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
