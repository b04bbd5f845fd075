package cdc6600.scope.station;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The jobs that wait for a control point, by rank and then in order of arrival. */
final class InputQueue {
  private record Place(int rank, long serial, long rolledOutWords) {}

  private final TreeMap<Place, JobEntry> jobs =
      new TreeMap<>(
          Comparator.comparingInt((Place place) -> -place.rank()).thenComparingLong(Place::serial));
  private final Map<Long, Place> placeOfTicket = new HashMap<>();
  private long arrivals;
  private long rolledOutWords;

  void add(JobEntry job) {
    Place place = new Place(job.rank(), arrivals++, job.rolledOutWords());
    jobs.put(place, job);
    placeOfTicket.put(job.arrival.ticket(), place);
    rolledOutWords += place.rolledOutWords();
  }

  /** Takes a job out, if it is here. */
  void remove(JobEntry job) {
    Place place = placeOfTicket.remove(job.arrival.ticket());
    if (place != null) {
      jobs.remove(place);
      rolledOutWords -= place.rolledOutWords();
    }
  }

  Optional<JobEntry> first() {
    return jobs.isEmpty() ? Optional.empty() : Optional.of(jobs.firstEntry().getValue());
  }

  Optional<JobEntry> find(long ticket) {
    return Optional.ofNullable(placeOfTicket.get(ticket)).map(jobs::get);
  }

  /** The words that the station is keeping for the jobs that have been rolled out. */
  long rolledOutWords() {
    return rolledOutWords;
  }
}
