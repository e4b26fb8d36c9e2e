namespace Mizan.Resources.Tests;

/// <summary>A topology that holds one source, or none, and shows what the site and the source give.</summary>
[Topology("bench", "One source on its own")]
internal sealed class Bench : ITopology
{
    private ISite? site;

    public ISource? Source { get; init; }

    /// <summary>Whether the source is asked for its steady output alone.</summary>
    public bool Steady { get; init; }

    internal ISite Site => site ?? throw new InvalidOperationException("The bench has not been defined.");

    internal double[] KwPerKw { get; private set; } = [];

    /// <summary>Loads a bench. In <paramref name="site"/>, the source <c>given</c> stands for <paramref name="weather"/>.</summary>
    public static (Bench Bench, Study Study) Load(string site, string? source = null, Recording? weather = null, bool steady = false)
    {
        var bench = new Bench { Steady = steady };
        string yaml = $"format: 1\nsite: {{ {site} }}\nsystem: {{ type: bench{(source is null ? "" : $", source: {{ {source} }}")} }}";
        var catalog = Studies.Plugins.With(() => bench).With(() => new Given(weather));
        return (bench, Study.Load(Manifest.FromText(yaml, Repository.Root), catalog));
    }

    /// <summary>A source's output per kW in steady conditions.</summary>
    public static double SteadyOutput(string source, Conditions conditions) =>
        Load("", source, steady: true).Bench.Source?.OutputPerKw(conditions) ?? double.NaN;

    /// <summary>An hourly year in which each channel keeps one value.</summary>
    public static Recording Constant(params (Channel Channel, double Value)[] channels) =>
        new("given", 60, channels.ToDictionary(each => each.Channel, each => Enumerable.Repeat(each.Value, 8760).ToArray()));

    public void Define(IModelBuilder model)
    {
        site = model.Site;
        if (Steady) Source?.Load(site);
        if (Steady || Source?.Prepare("source", model) is not { } profile) return;
        KwPerKw = profile.KwPerKw.ToArray();
        var digest = model.Declare("digest", "", "The output, weighted by its step so that a shift in time shows");
        model.Simulate(() => new Digest(profile, model.Site.Time.Steps, digest));
    }

    private sealed class Digest(SourceProfile profile, int steps, Quantity digest) : ISimulator
    {
        public void Run(Batch batch)
        {
            Lanes[] sums = new Lanes[batch.Vectors], output = new Lanes[batch.Vectors];
            var write = profile.ForBatch?.Invoke(batch) ?? ((step, kwPerKw) => kwPerKw.Fill(profile.KwPerKw.Span[step]));
            for (int step = 0; step < steps; step++)
            {
                write(step, output);
                for (int vector = 0; vector < sums.Length; vector++) sums[vector] += output[vector] * (step + 1);
            }
            for (int vector = 0; vector < sums.Length; vector++) batch.Set(digest, vector, sums[vector]);
        }
    }

    [SeriesSource("given", "What a test made")]
    private sealed class Given(Recording? recording) : ISeriesSource
    {
        public Recording Read(SeriesRequest request) => recording ?? throw new InputException("the test gave no weather");
    }
}
