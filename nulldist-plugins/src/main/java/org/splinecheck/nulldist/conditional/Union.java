package org.splinecheck.nulldist.conditional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.splinecheck.nulldist.conditional.Exceedance.Approach;

/**
 * The probability that the least of several p-values is as small as the one observed: that of the
 * union of the parts' events, at the thresholds where each has that p-value.
 *
 * <p>The union is the sum of what each event adds to those before it, each on the lines that suit
 * it. The thresholds are found on the first few lines. What error is left in an event's probability
 * reaches the union through the exposed share of its boundary. It is taken off to first order in
 * every scramble, so the standard error covers the thresholds and the least p-value too.
 */
final class Union {
  private static final int SCRAMBLES = SobolSequence.SCRAMBLES;

  /** The thresholds are found again, on more lines, when the lines have grown this many times. */
  private static final int GROWTH = 64;

  /** The likeliest slice has about this share of a rare region's probability. */
  private static final double LOG_RIDGE_SHARE = -0.7;

  /**
   * The part with the least p-value.
   *
   * @param index its place among the parts
   * @param score its observed score
   * @param logP the logarithm of its p-value
   * @param exact whether a formula gave that
   */
  record Leader(int index, double score, double logP, boolean exact) {}

  private static final class Member {
    final Approach approach;
    final boolean leads;
    double threshold;

    /** Whether even the least threshold leaves it rarer than the leader. */
    boolean saturated;

    Member(Approach approach, double threshold, boolean leads) {
      this.approach = approach;
      this.threshold = threshold;
      this.leads = leads;
    }

    double logTail(double x, int blocks) {
      LineSampler sampler = approach.sampler();
      return sampler
          .sum(List.of(approach.events().apply(x)), 0, blocks)
          .average(0, sampler.logUnit)
          .log();
    }
  }

  private final List<Member> members = new ArrayList<>();
  private final Leader leader;
  private final boolean rare;

  /** The parts whose thresholds lie within rounding of their greatest score. They add in full. */
  private int apart;

  private Union(Leader leader, boolean rare) {
    this.leader = leader;
    this.rare = rare;
  }

  /** Returns the union of events that one sampler serves. */
  static Union common(List<Exceedance> parts, Leader leader, LineSampler sampler) {
    Union union = new Union(leader, false);
    for (int i = 0; i < parts.size(); i++) {
      Exceedance part = parts.get(i);
      boolean leads = i == leader.index();
      union.members.add(
          new Member(
              new Approach(sampler, part::common), leads ? leader.score() : part.typical, leads));
    }
    return union;
  }

  /** Returns the union of rare events. */
  static Union rare(List<Exceedance> parts, Leader leader) {
    Union union = new Union(leader, true);
    for (int i = 0; i < parts.size(); i++) {
      Exceedance part = parts.get(i);
      boolean leads = i == leader.index();
      OptionalDouble threshold =
          leads
              ? OptionalDouble.of(leader.score())
              : Thresholds.solve(
                  x -> x < Exceedance.LEAST ? leader.logP() : part.roughLogProbability(x),
                  leader.logP() + LOG_RIDGE_SHARE,
                  part.typical * -leader.logP() / 2,
                  0.7);
      if (threshold.isPresent()) {
        double x = Math.max(Exceedance.LEAST, threshold.getAsDouble());
        union.members.add(new Member(part.rare(x), x, leads));
      } else {
        union.apart++;
      }
    }
    return union;
  }

  Average estimate(Goal goal) {
    Map<LineSampler, LineSums> sumsOfEach = new HashMap<>();
    List<Event> events = List.of();
    int calibratedOn = 0;
    for (int blocks = 1; ; ) {
      if (blocks > GROWTH * calibratedOn) {
        calibratedOn = Math.max(1, blocks / 8);
        events = calibrate(calibratedOn);
        sumsOfEach.clear();
      }
      for (Member member : members) {
        LineSampler sampler = member.approach.sampler();
        LineSums sums = sumsOfEach.computeIfAbsent(sampler, key -> new LineSums(members.size()));
        sums.add(sampler.sum(events, sums.blocks(), blocks));
      }
      Average average = average(sumsOfEach, blocks);
      int next = goal.next(average);
      if (next <= blocks) {
        return average;
      }
      blocks = next;
    }
  }

  private List<Event> calibrate(int blocks) {
    // On shared lines, thresholds that err alike keep events that nearly coincide together.
    double target = leader.logP();
    for (Member member : members) {
      target = member.leads && !rare ? member.logTail(member.threshold, blocks) : target;
    }
    double tolerance = (rare ? 1e-2 : 2e-3) / Math.sqrt(blocks);
    List<Event> events = new ArrayList<>();
    for (Member member : List.copyOf(members)) {
      if (!member.leads) {
        member.saturated = member.logTail(Exceedance.LEAST, blocks) <= target;
        OptionalDouble found =
            member.saturated
                ? OptionalDouble.of(member.threshold)
                : Thresholds.solve(
                    x -> member.logTail(x, blocks), target, member.threshold, tolerance);
        if (found.isEmpty() && !rare) {
          throw new OutOfReach();
        } else if (found.isEmpty()) {
          members.remove(member);
          apart++;
          continue;
        }
        member.threshold = found.getAsDouble();
      }
      events.add(
          member.approach.events().apply(member.saturated ? Exceedance.LEAST : member.threshold));
    }
    return events;
  }

  private Average average(Map<LineSampler, LineSums> sumsOfEach, int blocks) {
    double[] estimates = new double[SCRAMBLES];
    double logUnit = rare ? leader.logP() : 0;
    double exposure = apart;
    double[] least = new double[SCRAMBLES];
    for (int e = 0; e < members.size(); e++) {
      Member member = members.get(e);
      LineSampler sampler = member.approach.sampler();
      LineSums sums = Objects.requireNonNull(sumsOfEach.get(sampler));
      double unit = Math.exp(sampler.logUnit - logUnit);
      double exposed = member.saturated ? 0 : sums.exposure(e);
      exposure += exposed;
      for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
        double probability = unit * sums.probability(e, scramble);
        estimates[scramble] += unit * sums.addition(e, scramble) - exposed * probability;
        if (member.leads) {
          least[scramble] = leader.exact() ? Math.exp(leader.logP() - logUnit) : probability;
        }
      }
    }
    for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
      estimates[scramble] += exposure * least[scramble];
    }
    return Average.of(estimates, logUnit, blocks);
  }
}
