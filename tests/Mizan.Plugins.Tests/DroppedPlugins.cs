namespace Mizan.Plugins.Tests;

/// <summary>A plugin folder that holds one sound plugin, and whatever a test drops beside it.</summary>
internal abstract class DroppedPlugins
{
    private static readonly Lazy<byte[]> Sound = new(() => Compiler.Plugin("Sound", Compiler.Optimizer("sound", "7")));

    protected static byte[] SoundPlugin => Sound.Value;

    /// <summary>Under the build's folder, and left there: Windows lets nobody delete an assembly that is loaded.</summary>
    protected string Folder { get; private set; } = "";

    private string Parent => Path.Combine(AppContext.BaseDirectory, "dropped", GetType().Name);

    [OneTimeSetUp]
    public void RemoveEarlierFolders()
    {
        if (Directory.Exists(Parent)) Directory.Delete(Parent, recursive: true);
    }

    [SetUp]
    public void MakeFolder()
    {
        Folder = Path.Combine(Parent, Guid.NewGuid().ToString("N"));
        Drop("Sound.dll", SoundPlugin);
    }

    /// <summary>The coordinate that an optimizer of <see cref="Compiler.Optimizer"/> proposes in a real study.</summary>
    protected static double Proposal(PluginCatalog catalog, string optimizer)
    {
        var result = Load(catalog, optimizer).RunAsync(new() { Threads = 1 }).GetAwaiter().GetResult();
        var run = result.Cases[0].Optimizers[0].Runs[0];
        Assert.That(run.Error, Is.Null);
        return run.Design?["x"] ?? double.NaN;
    }

    protected string Drop(string relative, byte[] content)
    {
        string path = Path.GetFullPath(Path.Combine(Folder, relative));
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? Folder);
        File.WriteAllBytes(path, content);
        return path;
    }

    protected string Drop(string relative, string text) => Drop(relative, System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>The catalog, in which nothing may be wrong.</summary>
    protected PluginCatalog Faultless()
    {
        var catalog = PluginCatalog.Load(Folder);
        Assert.That(catalog.Verify(), Is.Empty);
        return catalog;
    }

    /// <summary>
    /// The one thing that is wrong. The sound plugin must still run, and a study that names the broken one must say the same.
    /// </summary>
    protected string Failure()
    {
        var catalog = PluginCatalog.Load(Folder);
        var failures = catalog.Verify();
        Assert.That(failures.Select(failure => failure.Reason).Distinct().ToList(), Has.Count.EqualTo(1));
        Assert.That(Proposal(catalog, "sound"), Is.EqualTo(7));
        if (failures[0].Name is { Length: > 0 } name)
            Assert.That(Studies.Refusal(() => Load(catalog, name)), Does.StartWith("manifest:3:14: ").And.EndWith(failures[0].Reason));
        return failures[0].Reason;
    }

    private static Study Load(PluginCatalog catalog, string optimizer) => Study.Load(Manifest.FromText($$"""
        system: { type: line, x: { min: 0, max: 100 } }
        minimize: value
        optimizers: [{{optimizer}}]
        budget: { evaluations: 1 }
        runs: 1
        """), catalog.With<Line>());

    [Topology("line", "The value is the variable")]
    private sealed class Line : ITopology
    {
        public required Tunable X { get; init; }

        public void Define(IModelBuilder model) => model.Derive("value", "", "x", design => design[X]);
    }
}
