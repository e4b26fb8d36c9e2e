namespace Mizan.Engine;

/// <summary>
/// A manifest that has been checked, with its data read and its plugins bound. It writes nothing to the console, and any
/// number of threads may use it, or other studies, at once.
/// </summary>
public sealed class Study
{
    /// <summary>Past this many cases, their series are built again when needed rather than all held at once.</summary>
    private const int CasesKept = 64;
    private readonly Lazy<StudyCase> unswept;
    private readonly Lazy<Provenance> provenance;
    private readonly Remarks remarks = new();

    private Study(Manifest manifest, PluginCatalog plugins)
    {
        (Manifest, Catalog, Files) = (manifest, plugins, new(manifest));
        var builder = new ProblemBuilder(plugins, Files);
        var sweep = new Sweep(manifest.Parse());
        List<StudyCase> cases = [];
        List<Diagnostic> errors = [];
        for (int index = 0; index < sweep.Count && errors.Count < 100; index++)
        {
            try
            {
                var (root, settings) = sweep[index];
                cases.Add(new(index, root, settings, builder, sweep.Count <= CasesKept));
                if ((long)cases[^1].Runs * cases[^1].Optimizers.Count * sweep.Count > Limits.Runs)
                    throw new BadInputException(
                        (root["runs"] ?? root).Place.Error("a study may have at most 1,000,000 runs, over all its optimizers and cases"));
                remarks.Add(cases[^1].Remarks);
            }
            catch (BadInputException error)
            {
                errors.AddRange(error.Diagnostics);
            }
        }
        Cases = errors.Count == 0 ? cases : throw new BadInputException(errors);
        Name = cases[0].Name ?? Path.GetFileNameWithoutExtension(manifest.Origin);
        unswept = new(() => sweep.IsEmpty ? cases[0] : new(0, sweep.Unswept, [], builder, keepProblem: true));
        provenance = new(() => Fingerprints.Describe(cases, Files));
    }

    /// <summary>The manifest's <c>name</c>, or else its file's.</summary>
    public string Name { get; }

    /// <summary>The variables of the manifest as written, without its sweep.</summary>
    public IReadOnlyList<Variable> Variables => Unswept.GetProblem().Variables.AsReadOnly();

    /// <summary>The metrics of the manifest as written, without its sweep.</summary>
    public IReadOnlyList<MetricInfo> Metrics => ResultBuilder.Describe(Unswept.GetProblem().Model);

    /// <summary>What was decided for the user in reading the input.</summary>
    public IReadOnlyList<string> Notes => remarks.Notes;

    /// <summary>What may make the results wrong.</summary>
    public IReadOnlyList<string> Warnings => remarks.Warnings;

    internal Manifest Manifest { get; }

    internal PluginCatalog Catalog { get; }

    internal InputFiles Files { get; }

    internal IReadOnlyList<StudyCase> Cases { get; }

    /// <summary>The manifest as written, without its sweep.</summary>
    internal StudyCase Unswept => unswept.Value;

    internal Provenance Provenance => provenance.Value;

    /// <summary>Every run, by case, optimizer and number. Entries that differ in their label alone share their runs.</summary>
    internal IEnumerable<RunPlan> Plans =>
        from each in Cases
        from optimizer in each.Optimizers.DistinctBy(plan => plan.Key)
        from run in Enumerable.Range(1, each.Runs)
        select new RunPlan(each, optimizer, run);

    /// <summary>Checks a manifest and all its data, for every case of its sweep, without running anything.</summary>
    /// <exception cref="BadInputException">The manifest or its data cannot be used.</exception>
    /// <exception cref="PluginException">A plugin failed.</exception>
    public static Study Load(Manifest manifest, PluginCatalog plugins) => new(manifest, plugins);

    /// <summary>The figures of one design of the manifest as written.</summary>
    /// <param name="design">A value for each variable; none for a manifest without ranges.</param>
    /// <exception cref="BadInputException">A value is missing, unknown, or not one that its variable can take.</exception>
    public DesignResult Evaluate(IReadOnlyDictionary<string, double>? design = null) =>
        EvaluateAll([design ?? new Dictionary<string, double>()])[0];

    /// <summary>The figures of many designs, in order: several times faster than one by one.</summary>
    /// <exception cref="BadInputException">A value is missing, unknown, or not one that its variable can take.</exception>
    public IReadOnlyList<DesignResult> EvaluateAll(IEnumerable<IReadOnlyDictionary<string, double>> designs)
    {
        var problem = Unswept.GetProblem();
        return [.. problem.Evaluate(designs.Select(design => GivenDesign.Order(design, problem.Variables)))];
    }

    /// <summary>One design as a result of its own, with its trace, charts and sensitivities.</summary>
    /// <param name="design">A value for each variable; none for a manifest without ranges.</param>
    /// <exception cref="BadInputException">A value is missing, unknown, or not one that its variable can take.</exception>
    public StudyResult Examine(IReadOnlyDictionary<string, double>? design = null)
    {
        var result = Assemble([ResultBuilder.ForDesign(Unswept, Unswept.GetProblem(), Evaluate(design))], complete: true);
        var made = Fingerprints.Describe([Unswept], Files);
        string values = string.Join(' ', result.Cases[0].Best?.Design.Values.Select(Numbers.Format) ?? []);
        return result with { Provenance = made with { Study = Fingerprints.Of($"{made.Study} {values}") } };
    }

    /// <summary>Does every run of every optimizer on every case. A run that fails is recorded as such, and the others go on.</summary>
    /// <exception cref="BadInputException">The study has nothing to optimize, or its folder is in use or holds another study.</exception>
    /// <exception cref="StudyCanceledException">It was cancelled.</exception>
    /// <exception cref="IOException">The folder cannot be written.</exception>
    public Task<StudyResult> RunAsync(RunOptions? options = null, CancellationToken cancellation = default) =>
        StudyRun.RunAsync(this, options ?? new(), cancellation);

    internal StudyResult Conclude(IReadOnlyDictionary<RunKey, RunRecord> records) =>
        Assemble([.. Cases.Select(each => ResultBuilder.ForRuns(each, records))], Plans.All(plan => records.ContainsKey(plan.Key)));

    private StudyResult Assemble(IReadOnlyList<CaseResult> cases, bool complete) => new()
    {
        Name = Name,
        Complete = complete,
        Provenance = Provenance,
        Notes = Notes,
        Warnings = Warnings,
        Comparison = Comparisons.OfSweep(cases),
        Cases = cases,
    };
}
