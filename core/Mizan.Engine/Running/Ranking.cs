using System.Runtime.InteropServices;

namespace Mizan.Engine;

/// <summary>One run's order of candidates under the study's constraint handling.</summary>
internal sealed class Ranking(ConstraintOptions options, bool isPareto)
{
    private const double WeightPerObjective = 1000;
    private const double EpsilonEnds = 0.2;
    private double weight;
    private double firstEpsilon;
    private double epsilon;

    /// <summary>Fixes the penalty's weight and the first ε from the run's first evaluations.</summary>
    public void Calibrate(double[] scores, int length)
    {
        int count = scores.Length / length;
        double[] sizes = [.. Enumerable.Range(0, count).Select(i => Math.Abs(scores[i * length]))
            .Where(size => size is > 0 and < Problem.Undefined).Order()];
        weight = options.Weight ?? (WeightPerObjective * (sizes.Length > 0 ? sizes[sizes.Length / 2] : 1));
        if (options.Type != ConstraintMethod.Epsilon) return;

        double ranked = Enumerable.Range(1, count).Select(i => scores[(i * length) - 1]).Order().ElementAt(((count + 4) / 5) - 1);
        epsilon = firstEpsilon = ranked < Problem.Undefined ? ranked : 0;
    }

    /// <summary>Shrinks ε as Takahama and Sakai (2006) do: ε0 (1 − τ/0.2)⁵, and 0 from τ = 0.2.</summary>
    public void Advance(double progress) =>
        epsilon = firstEpsilon > 0 && progress < EpsilonEnds ? firstEpsilon * Math.Pow(1 - (progress / EpsilonEnds), 5) : 0;

    public double Penalise(double objective, double violation) => violation == 0 ? objective : objective + (weight * violation);

    public int Compare(Candidate a, Candidate b)
    {
        if (options.Type == ConstraintMethod.Penalty && a.Cost != b.Cost) return a.Cost < b.Cost ? -1 : 1;
        if (options.Type == ConstraintMethod.Penalty && !isPareto) return 0;
        if (!ComparesObjectives(a, b)) return a.Violation < b.Violation ? -1 : 1;
        for (int k = 0; k < a.Objectives.Length; k++)
            if (a.Objectives[k] != b.Objectives[k]) return a.Objectives[k] < b.Objectives[k] ? -1 : 1;
        return 0;
    }

    public bool IsBetter(Candidate a, Candidate b)
    {
        if (!isPareto) return Compare(a, b) < 0;
        if (options.Type == ConstraintMethod.Penalty) return ParetoFront.Dominates(Penalised(a), Penalised(b));
        return ComparesObjectives(a, b) ? ParetoFront.Dominates(a.Objectives.AsSpan(), b.Objectives.AsSpan()) : a.Violation < b.Violation;
    }

    /// <summary>The order in which results are reported, whatever the handling: by violation, then by the first objective.</summary>
    public static bool IsBetterResult(double violation, double objective, double thanViolation, double thanObjective) =>
        violation != thanViolation ? violation < thanViolation : objective < thanObjective;

    private bool ComparesObjectives(Candidate a, Candidate b) =>
        a.Violation == b.Violation || (a.Violation <= epsilon && b.Violation <= epsilon);

    private double[] Penalised(Candidate candidate) => candidate.Violation == 0
        ? ImmutableCollectionsMarshal.AsArray(candidate.Objectives) ?? []
        : [.. candidate.Objectives.Select(objective => Penalise(objective, candidate.Violation))];
}
