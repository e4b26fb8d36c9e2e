using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Mizan.Engine;

/// <summary>
/// One run. Its optimizer's calls become requests; <see cref="Start"/> and <see cref="Resume"/> run the optimizer on the
/// calling thread until it waits again.
/// </summary>
internal sealed class Search : ISearch
{
    private readonly RunPlan plan;
    private readonly Problem problem;
    private readonly Ranking ranking;
    private readonly RunLog log;
    private readonly Queue<Request> requests = new();
    private Task running = Task.CompletedTask;
    private Candidate? best;
    private long requested;
    private long requestedBeforeIteration;
    private int idleIterations;
    private string? failure;

    public Search(RunPlan plan, Problem problem)
    {
        (this.plan, this.problem) = (plan, problem);
        ranking = new(plan.Case.ConstraintHandling, problem.IsPareto);
        log = new(problem, plan.Case.Pareto);
        Random = new(plan.Case.Seed, plan.Run);
        Lower = [.. problem.Variables.Select(variable => variable.Min)];
        Upper = [.. problem.Variables.Select(variable => variable.Max)];
        (EvaluationBudget, IterationBudget) = plan.Case.Budget;
    }

    public RunPlan Plan => plan;

    public IReadOnlyList<Variable> Variables => field ??= Array.AsReadOnly(problem.Variables);

    public int Dimension => Lower.Length;

    public ImmutableArray<double> Lower { get; }

    public ImmutableArray<double> Upper { get; }

    public int ObjectiveCount => problem.Objectives.Length;

    public SeededRandom Random { get; }

    public long? EvaluationBudget { get; }

    public int? IterationBudget { get; }

    public long Evaluations => log.Evaluations;

    public int Iteration { get; private set; } = -1;

    public double Progress { get; private set; }

    public Candidate Best => best ?? throw new InvalidOperationException("There is no best candidate before the first evaluation.");

    /// <summary>The share of the budget that is spent, for progress bars.</summary>
    public double Spent => EvaluationBudget is long budget ? (double)Evaluations / budget : Progress;

    public bool NextIteration()
    {
        if (Iteration + 1 >= IterationBudget || Evaluations >= EvaluationBudget) return false;
        idleIterations = requested == requestedBeforeIteration ? idleIterations + 1 : 0;
        if (idleIterations > Limits.IdleIterations) throw Breach("went through a million iterations without evaluating anything");
        requestedBeforeIteration = requested;
        if (Iteration < int.MaxValue - 1) Iteration++;
        Progress = IterationBudget is int iterations ? (double)Iteration / iterations : Spent;
        ranking.Advance(Progress);
        // As ε shrinks, the best that it once allowed may fall behind the best feasible candidate.
        if (best is not null && log.Best is { } feasible && ranking.IsBetter(feasible, best)) best = feasible;
        return true;
    }

    public double[] RandomPoint()
    {
        double[] point = new double[Dimension];
        for (int d = 0; d < point.Length; d++) point[d] = Random.Uniform(Lower[d], Upper[d]);
        return point;
    }

    public Task<Candidate> EvaluateAsync(ReadOnlySpan<double> point)
    {
        var waiting = new TaskCompletionSource<Candidate>();
        Submit(new(this, Admit() ? [Confine(point)] : [], problem.ScoreLength) { One = waiting });
        return waiting.Task;
    }

    public Task<Candidate[]> EvaluateAsync(IEnumerable<double[]> points)
    {
        var admitted = new List<double[]>(points.TryGetNonEnumeratedCount(out int count) ? Math.Min(count, 1 << 16) : 0);
        foreach (double[] point in points)
        {
            if (!Admit()) break;
            admitted.Add(Confine(point));
        }
        if (admitted.Count == 0 && !(requested >= EvaluationBudget)) return Task.FromResult<Candidate[]>([]);

        var waiting = new TaskCompletionSource<Candidate[]>();
        Submit(new(this, [.. admitted], problem.ScoreLength) { Many = waiting });
        return waiting.Task;
    }

    public bool IsBetter(Candidate candidate, Candidate than) => ranking.IsBetter(candidate, than);

    public int Compare(Candidate? x, Candidate? y) =>
        x is null || y is null ? (x is null ? 1 : 0) - (y is null ? 1 : 0) : ranking.Compare(x, y);

    /// <summary>Runs the optimizer up to its first request; null if the run is over.</summary>
    public Request? Start()
    {
        try
        {
            running = plan.Optimizer.Create().RunAsync(this);
        }
        catch (Exception error)
        {
            running = Task.FromException(error);
        }
        return NextRequest();
    }

    /// <summary>Records a scored request and runs the optimizer up to its next; null if the run is over.</summary>
    public Request? Resume(Request request)
    {
        if (request.Failure is { } broken)
        {
            failure ??= broken.Message;
            return null;
        }
        if (Evaluations == 0) ranking.Calibrate(request.Scores, problem.ScoreLength);
        var candidates = request.Many is null ? null : new Candidate[request.Points.Length];
        Candidate? candidate = null;
        for (int i = 0; i < request.Points.Length; i++)
        {
            candidate = Record(request.Points[i], request.ScoreOf(i));
            candidates?[i] = candidate;
        }
        if (Evaluations >= EvaluationBudget) return null;

        if (candidates is not null) request.Many?.SetResult(candidates);
        else if (candidate is not null) request.One?.SetResult(candidate);
        return NextRequest();
    }

    /// <summary>Fails the run from outside; it is not resumed again.</summary>
    public void Fail(string reason) => failure ??= $"{plan.Optimizer.Plugin} {reason}";

    public RunRecord ToRecord()
    {
        if (running.Exception is { } error) Fail($"threw {PluginException.Describe(error)}");
        if (running.IsCanceled) Fail("was cancelled by its own code");
        if (log.Best is not { } found) Fail("ended without evaluating anything");
        else if (found.Violation >= Problem.Undefined)
            failure ??= $"{problem.UndefinedIn(found.Point.AsSpan())} was undefined (not a number) in every design tried";
        else if (failure is null) return log.ToRecord(plan.Key, found);
        return new(plan.Key, Evaluations) { Error = failure };
    }

    private Candidate Record(double[] point, ReadOnlySpan<double> score)
    {
        double violation = score[^1];
        var candidate = new Candidate(
            ImmutableCollectionsMarshal.AsImmutableArray(point), ImmutableArray.Create(score[..^1]), violation,
            ranking.Penalise(score[0], violation));
        log.Add(candidate);
        if (best is null || ranking.IsBetter(candidate, best)) best = candidate;
        return candidate;
    }

    private Request? NextRequest()
    {
        // An optimizer that awaits something of its own comes back on another thread.
        for (SpinWait wait = default; Volatile.Read(ref failure) is null; wait.SpinOnce())
        {
            bool isOver = running.IsCompleted;
            lock (requests)
                if (!running.IsFaulted && requests.TryDequeue(out var request)) return request;
            if (isOver) break;
        }
        return null;
    }

    private void Submit(Request request)
    {
        lock (requests) requests.Enqueue(request);
    }

    /// <summary>Counts one more point against the budget, if it has room.</summary>
    private bool Admit()
    {
        if (requested >= EvaluationBudget) return false;
        if (IterationBudget is not null && requested - requestedBeforeIteration >= Limits.EvaluationsPerIteration)
            throw Breach("asked for two million evaluations in one iteration; under a budget of iterations it must call NextIteration");
        requested++;
        return true;
    }

    private double[] Confine(ReadOnlySpan<double> point)
    {
        if (point.Length != Dimension)
            throw Breach(FormattableString.Invariant($"proposed a point with {point.Length} coordinates for {Dimension} variables"));
        double[] inside = new double[point.Length];
        for (int d = 0; d < inside.Length; d++)
        {
            if (double.IsNaN(point[d])) throw Breach($"proposed NaN for {problem.Variables[d].Name}");
            inside[d] = Math.Clamp(point[d], Lower[d], Upper[d]);
        }
        return inside;
    }

    /// <summary>Fails the run even if the optimizer catches the exception.</summary>
    private InvalidOperationException Breach(string reason)
    {
        Fail(reason);
        return new(failure);
    }
}
