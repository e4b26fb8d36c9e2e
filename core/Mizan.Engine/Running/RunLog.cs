namespace Mizan.Engine;

/// <summary>What the engine keeps of a run's evaluations: its best design, its history and its front.</summary>
internal sealed class RunLog(Problem problem, ParetoOptions pareto)
{
    private readonly ParetoFront? front = problem.IsPareto ? new(pareto.Size) : null;
    private readonly List<long> improvedAt = [];
    private readonly List<double> improvedTo = [];
    private double intervalEnd;

    public long Evaluations { get; private set; }

    /// <summary>The best candidate by the feasibility rules; the first of equals.</summary>
    public Candidate? Best { get; private set; }

    public void Add(Candidate candidate)
    {
        Evaluations++;
        if (front is not null && candidate.Violation == 0 && front.Admits(candidate.Objectives.AsSpan()))
        {
            front.Add(Keep(candidate));
            front.Bound();
        }
        if (Best is not null && !Ranking.IsBetterResult(candidate.Violation, candidate.Objectives[0], Best.Violation, Best.Objectives[0]))
            return;

        Best = candidate;
        if (front is not null || candidate.Violation > 0) return;
        if (Evaluations <= intervalEnd)
        {
            (improvedAt[^1], improvedTo[^1]) = (Evaluations, candidate.Objectives[0]);
            return;
        }
        improvedAt.Add(Evaluations);
        improvedTo.Add(candidate.Objectives[0]);
        intervalEnd = Evaluations * 1.01;
    }

    public RunRecord ToRecord(RunKey key, Candidate best)
    {
        var members = front?.Finish();
        return new(key, Evaluations)
        {
            Best = members is { Length: > 0 } ? members[ParetoFront.Choose(members, pareto.Compromise)] : Keep(best),
            Front = members,
            ImprovedAt = front is null ? [.. improvedAt] : null,
            ImprovedTo = front is null ? [.. improvedTo] : null,
        };
    }

    private ScoredDesign Keep(Candidate candidate)
    {
        double[] design = new double[problem.Variables.Length];
        problem.Snap(candidate.Point.AsSpan(), design);
        return new(design, [.. candidate.Objectives], candidate.Violation);
    }
}
