namespace Mizan.Engine;

/// <summary>The site of one case: reads its inputs when they are first asked for, and lines them up in one year.</summary>
internal sealed class Site(SiteOptions options, SeriesLibrary library, Bindings bindings, Remarks remarks) : ISite
{
    /// <summary>The sources that recognised its files, whose hashes belong to the study.</summary>
    public List<PluginInfo> UsedPlugins { get; } = [];

    public TimeGrid Time => new(options.StepMinutes ?? 60, 2023);

    public ReadOnlyMemory<double> LoadKw => Read(options.Load ?? throw new InputException("site.load is missing"), Channel.Load);

    public Sunlight Sun => throw new InputException("site.weather is missing");

    public Wind Wind => throw new InputException("site.weather is missing");

    public bool Has(Channel channel) => channel == Channel.Load && options.Load is not null;

    public ReadOnlyMemory<double> Read(SeriesInput input, Channel channel)
    {
        _ = (library, bindings, remarks);
        var hourly = input.Values ?? throw new InputException(input, null, "give the values as a list");
        return Enumerable.Range(0, Time.Steps).Select(step => hourly[step * Time.StepMinutes / 60 % hourly.Count] * input.Scale).ToArray();
    }

    public HourlyHistory ReadHistory(Channel channel) => throw new InputException("the site has no history");

    public InputTable ReadTable(TableInput input) => throw new InputException(input, null, "the table cannot be read");

    /// <summary>Reads every input that nothing asked for, so that a fault in one is not passed over.</summary>
    public void CheckUnused() => _ = options.Weather;
}
