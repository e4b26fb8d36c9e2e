namespace Mizan.Resources.Tests;

/// <summary>A topology that asks a series source for its rows, before the engine places them in a year.</summary>
[Topology("maker", "One series on its own")]
internal sealed class Maker(Channel? channel) : ITopology
{
    private Recording? made;

    public SeriesInput Series { get; init; } = new();

    public static Recording Read(string series, Channel? channel)
    {
        var maker = new Maker(channel);
        Study.Load(Manifest.FromText($"system: {{ type: maker, series: {{ {series} }} }}"), Studies.Plugins.With(() => maker));
        return maker.made ?? throw new AssertionException("The series has no source.");
    }

    public void Define(IModelBuilder model) => made = Series.Source?.Read(new(Series) { Channel = channel });
}
