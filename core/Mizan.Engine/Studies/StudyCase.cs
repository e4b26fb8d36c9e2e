using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>One combination of a sweep, or a study's only problem, with how it is to be optimized.</summary>
internal sealed class StudyCase
{
    private const int DefaultRuns = 8;
    private const int DefaultRunsToCompare = 30;
    private readonly ProblemBuilder builder;
    private readonly Mapping root;
    private readonly Problem? kept;

    /// <param name="index">Its place in the study.</param>
    /// <param name="root">The manifest with the sweep's values in it.</param>
    /// <param name="settings">Those values.</param>
    /// <param name="builder">The study's builder.</param>
    /// <param name="keepProblem">Whether to hold the problem's series in memory, or to build them again when they are needed.</param>
    /// <exception cref="BadInputException">The manifest or its data cannot be used.</exception>
    public StudyCase(int index, Mapping root, JsonObject settings, ProblemBuilder builder, bool keepProblem)
    {
        (Index, this.root, Settings, this.builder) = (index, root, settings, builder);
        var (options, bindings, problem, readers, remarks) = builder.Build(root);
        kept = keepProblem ? problem : null;
        (Remarks, ConstraintHandling, Pareto, Seed, HangSeconds) =
            (remarks, options.ConstraintHandling, options.Pareto, options.Seed, options.HangSeconds);
        (Name, Sensitivity, Files) =
            (options.Name, options.Sensitivity ?? new Dictionary<string, IReadOnlyList<Node>>(), bindings.UsedFiles);

        Obstacle = problem.Objectives.Length == 0
            ? root.Place.Error("a study needs something to optimize; add a line such as 'minimize: npc'")
            : problem.Variables.Length == 0
                ? root.Place.Error("nothing is left to choose; write a size as { min: 0, max: 100 }, or use evaluate for this one design")
            : null;
        Optimizers = Obstacle is null ? PlanOptimizers(options, bindings, problem.IsPareto ? Goals.Pareto : Goals.Single) : [];
        Runs = options.Runs ?? (Optimizers.Count > 1 ? DefaultRunsToCompare : DefaultRuns);
        Budget = options.Budget is { } given
            ? new(given.Evaluations, given.Iterations)
            : new(DefaultEvaluations(problem.Variables.Length), null);
        Plugins = [.. bindings.Plugins.Values.Concat(readers).Concat(Optimizers.Select(plan => plan.Plugin)).Distinct()];
        Resolved = Resolve(options, bindings);
        CheckSensitivity(problem);
    }

    public int Index { get; }

    public JsonObject Settings { get; }

    public string? Name { get; }

    /// <summary>Why it can be evaluated but not optimized; null if it can be.</summary>
    public Diagnostic? Obstacle { get; }

    public IReadOnlyList<OptimizerPlan> Optimizers { get; }

    public int Runs { get; }

    public Budget Budget { get; }

    public long Seed { get; }

    public double HangSeconds { get; }

    public ConstraintOptions ConstraintHandling { get; }

    public ParetoOptions Pareto { get; }

    public IReadOnlyDictionary<string, IReadOnlyList<Node>> Sensitivity { get; }

    public Remarks Remarks { get; }

    public JsonObject Resolved { get; }

    public IReadOnlyList<DataFile> Files { get; }

    public IReadOnlyList<PluginInfo> Plugins { get; }

    public Problem GetProblem() => kept ?? builder.Build(root).Problem;

    /// <summary>The problem with one input changed.</summary>
    public Problem Vary(string path, Node value) => builder.Build(ManifestPaths.Set(root, path, value)).Problem;

    private static long DefaultEvaluations(int variables) => Math.Clamp(2_500L * variables, 10_000, 200_000);

    private List<OptimizerPlan> PlanOptimizers(ManifestOptions options, Bindings bindings, Goals goal)
    {
        if (options.Optimizers is not { Count: > 0 } entries)
        {
            try
            {
                var plugin = builder.Catalog.FindDefault(typeof(IOptimizer), goal);
                var optimizer = (IOptimizer)plugin.Create();
                bindings.Plugins[optimizer] = plugin;
                entries = [new() { Optimizer = optimizer }];
            }
            catch (PluginException error)
            {
                throw new BadInputException(bindings.Error(options, nameof(options.Optimizers), error.Message));
            }
        }

        List<OptimizerPlan> plans = [];
        List<Diagnostic> errors = [];
        foreach (var entry in entries)
        {
            var plugin = bindings.Plugins[entry.Optimizer];
            string label = entry.Label ?? plugin.Name;
            if (!plugin.Export.Goals.HasFlag(goal)) errors.Add(bindings.Error(entry, null, Unfit(plugin, goal)));
            if (plans.Exists(plan => plan.Label == label))
                errors.Add(bindings.Error(entry, null, $"two optimizers are called '{label}'; give each a label of its own"));
            plans.Add(new(label, plugin, entry.Optimizer, ResolvedOptions.Of(entry.Optimizer, bindings) ?? new JsonObject()));
        }
        return errors.Count == 0 ? plans : throw new BadInputException(errors);
    }

    private string Unfit(PluginInfo plugin, Goals goal)
    {
        string fit = string.Join(
            ", ", builder.Catalog.Of(typeof(IOptimizer)).Where(other => other.Export.Goals.HasFlag(goal)).Select(other => other.Name));
        return goal == Goals.Pareto
            ? $"{plugin.Name} optimizes one objective, and this is a Pareto study; use {fit}, or a weighted sum"
            : $"{plugin.Name} needs several objectives, and this study has one; use {fit}";
    }

    private JsonObject Resolve(ManifestOptions options, Bindings bindings)
    {
        var resolved = ResolvedOptions.Of(options, bindings) as JsonObject ?? [];
        if (Obstacle is not null) return resolved;
        resolved["optimizers"] = new JsonArray([.. Optimizers.Select(plan =>
        {
            var entry = plan.Resolved.DeepClone();
            entry["label"] = plan.Label;
            return entry;
        })]);
        resolved["budget"] = Budget.Evaluations is long evaluations
            ? new JsonObject { ["evaluations"] = evaluations }
            : new JsonObject { ["iterations"] = Budget.Iterations };
        resolved["runs"] = Runs;
        return resolved;
    }

    /// <summary>Builds every variation now, so that a fault in one does not show only after the runs.</summary>
    private void CheckSensitivity(Problem problem)
    {
        foreach (var (path, values) in Sensitivity)
        {
            foreach (var value in values)
            {
                if (Vary(path, value).Variables.ExceptBy(problem.Variables.Select(known => known.Name), variable => variable.Name)
                    .FirstOrDefault() is { } added)
                    throw new BadInputException(value.Place.Error(
                        $"sensitivity: this makes {added.Name} a variable, for which the best design has no value; give a number"));
            }
        }
    }
}
