namespace Mizan.Engine;

/// <summary>Reads one file as a study would: as weather, as a load, or else as a plain table.</summary>
internal sealed class Surveyor
{
    private readonly SeriesLibrary library;
    private readonly Bindings bindings;
    private readonly SeriesInput input;
    private readonly Remarks remarks = new();

    /// <param name="series">A manifest whose root holds the keys of one series.</param>
    /// <param name="catalog">The plugins.</param>
    /// <exception cref="BadInputException">The file cannot be opened, or an option is wrong.</exception>
    public Surveyor(Manifest series, PluginCatalog catalog)
    {
        (library, bindings) = (new(catalog), new(new(series)));
        input = new Binder(catalog, bindings).Bind<SeriesInput>(series.Parse());
    }

    /// <exception cref="BadInputException">The file cannot be read.</exception>
    public Survey Take()
    {
        try
        {
            return Read() with { Notes = remarks.Notes, Warnings = remarks.Warnings };
        }
        catch (InputException error)
        {
            // The keys came from the command line, and have no place worth showing.
            throw error.File is null ? new BadInputException(error.Message) : new BadInputException(bindings.Locate(error, input));
        }
    }

    private Survey Read()
    {
        var (weather, notWeather) = input is { Column: null, AnnualKwh: null } ? Try(null) : (null, null);
        var (load, notLoad) = Try(Channel.Load);
        // A table's one column is read as whatever is asked for.
        if (load is not null && weather?.Channels.Values.Any(values => values.SequenceEqual(load.Channels[Channel.Load])) == true)
            load = null;
        if (weather is null && load is null)
        {
            if (notWeather is { Option: not nameof(input.Columns) }
                && (notLoad?.Option != nameof(input.Column) || notWeather.File is not null)) throw notWeather;
            if (input.Column is not null || notLoad?.Option != nameof(input.Column))
                throw notLoad ?? new InputException("the file holds no series");
            remarks.Warn(notLoad.Message);
            return AsTable();
        }

        Recording[] parts = [.. new[] { weather, load }.OfType<Recording>()];
        var channels = parts.SelectMany(part => part.Channels).ToDictionary(each => each.Key, each => Scaled(each.Key, each.Value));
        var survey = SurveyFigures.Of(parts[0] with { Channels = channels });
        bool givesYear = TryYear(weather, load);
        if (givesYear || parts[0].Starts is not null || survey.Rows * survey.StepMinutes % 1440 == 0)
            return survey with { GivesYear = givesYear };
        // Rows that are neither stamped nor whole days, as a power curve's, have no months.
        remarks.Notes.Clear();
        return AsTable();
    }

    private double[] Scaled(Channel channel, double[] values)
    {
        double factor = channel == Channel.Temperature ? 1 : input.Scale;
        if (input.AnnualKwh is double kwh && values.Where(double.IsFinite).Average() is > 0 and var meanKw) factor *= kwh / 8760 / meanKw;
        return Array.ConvertAll(values, value => value * factor);
    }

    private (Recording? Recording, InputException? Fault) Try(Channel? channel)
    {
        try
        {
            return (library.Read(new(input) { Channel = channel }, bindings).Recording, null);
        }
        catch (InputException fault)
        {
            return (null, fault);
        }
    }

    /// <summary>Asks a site for all that the file holds, which brings out a study's notes and warnings.</summary>
    private bool TryYear(Recording? weather, Recording? load)
    {
        var site = new Site(new() { Weather = weather is null ? null : input, Load = load is null ? null : input }, library, bindings,
            remarks);
        try
        {
            if (load is not null) _ = site.LoadKw;
            if (site.Has(Channel.Ghi) || site.Has(Channel.PlaneIrradiance)) _ = site.Sun;
            if (site.Has(Channel.WindSpeed)) _ = site.Wind;
            if (weather?.Channels.ContainsKey(Channel.OutputPerKw) == true) site.Read(input, Channel.OutputPerKw);
            return true;
        }
        catch (InputException fault)
        {
            remarks.Warn($"No year can be simulated from it. {(fault.File is null ? fault.Message : bindings.Locate(fault, input))}");
            return false;
        }
    }

    private Survey AsTable()
    {
        var (table, source) = library.ReadTable(new()
        {
            File = input.File ?? throw new InputException("name a file"),
            Sheet = input.Sheet,
            Separator = input.Separator,
            DecimalMark = input.DecimalMark,
        });
        return new(source.Name, table.Rows) { Columns = [.. table.Columns.Select((_, column) => SurveyFigures.Of(table, column))] };
    }
}
