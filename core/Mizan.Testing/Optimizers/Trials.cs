using System.Collections.Concurrent;

namespace Mizan.Testing;

/// <summary>One watched run.</summary>
/// <param name="Record">What the engine made of it.</param>
/// <param name="Watched">What its optimizer proposed.</param>
/// <param name="Error">The least error among the designs that it kept.</param>
internal sealed record Trial(RunRecord Record, WatchedSearch Watched, double Error);

/// <summary>Runs an optimizer through the engine's own scheduler, so that it meets just what a study would put it through.</summary>
internal sealed class Trials(Subject subject, CancellationToken cancellation)
{
    /// <summary>The seed of every trial.</summary>
    public const long Seed = 1;

    private bool IsPareto => !subject.Plugin.Export.Goals.HasFlag(Goals.Single);

    /// <summary>Does the runs of these numbers, all under way at once.</summary>
    /// <param name="landscape">The problem.</param>
    /// <param name="settings">Lines of a manifest: the budget, and anything else.</param>
    /// <param name="runs">The runs' numbers.</param>
    /// <param name="threads">The number of threads.</param>
    /// <exception cref="BreachException">A run failed.</exception>
    public async Task<Trial[]> RunAsync(Landscape landscape, string settings, int[] runs, int threads = 1)
    {
        string goal = IsPareto ? "[f1, f2]" : "error";
        var root = Subject.Parse(FormattableString.Invariant($"system: {Probe.Name}\nminimize: {goal}\nseed: {Seed}\n{settings}"));
        var study = subject.Bind(root.With("optimizers", subject.Entry), subject.Plugins.With(() => new Probe(landscape)));
        var (plan, watched) = (study.Optimizers[0], new ConcurrentDictionary<int, WatchedSearch>());
        var watcher = new PluginInfo(plan.Plugin.Export, plan.Plugin.Origin, () => new Watcher(plan, watched), () => "");
        var watchedPlan = new OptimizerPlan(plan.Label, watcher, new Watcher(plan, watched), plan.Resolved);

        SortedList<int, RunRecord> records = [];
        RunPlan[] plans = [.. runs.Select(run => new RunPlan(study, watchedPlan, run))];
        await Scheduler.RunAsync(plans, threads, record => records.Add(record.Key.Run, record), null, cancellation);
        return [.. records.Values.Select(record => record.Best is { } best
            ? new Trial(record, watched[record.Key.Run], (record.Front ?? []).Append(best).Min(kept => landscape.Error(kept.Design)))
            : throw new BreachException($"on {landscape.Title} ({settings.Replace("\n", ", ")}), {record.Error}"))];
    }

    [Topology(Name, "The problems on which an optimizer is checked")]
    private sealed class Probe(Landscape landscape) : ITopology
    {
        public const string Name = "plugin-check-probe";

        public void Define(IModelBuilder model) => landscape.Define(model);
    }

    private sealed class Watcher(OptimizerPlan plan, ConcurrentDictionary<int, WatchedSearch> watched) : IOptimizer
    {
        public Task RunAsync(ISearch search) => plan.Create().RunAsync(watched[((Search)search).Plan.Run] = new(search));
    }
}
