namespace Mizan.Engine;

/// <summary>Gives a source's recording a known step and its channels' own units, whatever its format.</summary>
internal static class Normalisation
{
    /// <exception cref="InputException">The step or a unit cannot be told.</exception>
    public static Recording Apply(Recording recording, SeriesRequest request)
    {
        var input = request.Input;
        int rows = recording.Channels.Values.FirstOrDefault()?.Length ?? 0;
        if (recording.Channels.Values.Any(values => values.Length != rows) || (recording.Starts?.Count ?? rows) != rows)
            throw new InvalidOperationException("Its channels and its stamps differ in length.");

        List<string> notes = [.. recording.Notes], warnings = [.. recording.Warnings];
        int step = StepOf(recording, rows, input, notes);
        var channels = new Dictionary<Channel, double[]>();
        foreach (var (channel, values) in recording.Channels)
        {
            if (!Array.Exists(values, double.IsFinite)) continue;
            var unit = UnitOf(channel, recording, input, notes, warnings);
            var converted = channels[channel] = new double[rows];
            for (int row = 0; row < rows; row++)
                converted[row] = unit.Convert(values[row], step) is var value && double.IsFinite(value) ? value + 0.0 : double.NaN;
        }
        if (request.Channel is { } wanted ? !channels.ContainsKey(wanted) : channels.Count == 0)
            throw new InputException(input, null, $"{input.File?.Name ?? "this source"} holds no {request.Channel?.Noun() ?? "weather"}");
        if (input.Unit is { } given && !channels.Keys.Any(channel => SeriesUnit.Find(given, channel) is not null))
            throw new InputException(input, nameof(input.Unit), $"'{given}' is not {UnitsOf(request.Channel ?? channels.Keys.First())}");

        if (input.WindHeightM is double height)
        {
            if (!channels.ContainsKey(Channel.WindSpeed))
                throw new InputException(input, nameof(input.WindHeightM), "this series holds no wind speed; remove it");
            if (input.File is not null && recording.WindHeightM is double stated && stated != height)
                warnings.Add($"its wind was measured at {stated} m, and is taken as at {height} m, as wind_height_m says");
        }
        return recording with
        {
            StepMinutes = step,
            Channels = channels,
            Units = new Dictionary<Channel, string>(),
            WindHeightM = input.WindHeightM ?? recording.WindHeightM,
            Notes = notes,
            Warnings = warnings,
        };
    }

    private static int StepOf(Recording recording, int rows, SeriesInput input, List<string> notes)
    {
        if (recording.StepMinutes is < 0 or > 60)
            throw new InputException(input, null,
                $"its rows are {recording.StepMinutes} minutes apart; steps of 1 to 60 minutes can be used");
        if (recording.StepMinutes > 0 && input.StepMinutes is int asked && asked != recording.StepMinutes)
        {
            throw new InputException(input, nameof(input.StepMinutes),
                $"its rows are {recording.StepMinutes} minutes apart; to simulate at {asked} minutes, set site.step_minutes");
        }
        if (recording.StepMinutes > 0) return recording.StepMinutes;
        if (input.StepMinutes is int given) return given;

        // The usual steps only: 720 rows are a month of hours far more often than a day in steps of two minutes.
        foreach (int days in (ReadOnlySpan<int>)[365, 366, 1, 7])
        {
            int step = days * 1440 / Math.Max(rows, 1);
            if (step * rows != days * 1440 || step > 60 || 1440 % step != 0 || (days < 365 && step is not (1 or 5 or 10 or 15 or 30 or 60)))
                continue;
            string span = days switch { 1 => "a day", 7 => "a week", _ => "a year" };
            if (step < 60) notes.Add(
                $"its {rows:N0} values are taken as {span} in steps of {step} minutes; set its step_minutes if they are not");
            return step;
        }
        return 60;
    }

    private static SeriesUnit UnitOf(Channel channel, Recording recording, SeriesInput input, List<string> notes, List<string> warnings)
    {
        string? written = recording.Units.GetValueOrDefault(channel);
        var stated = written is { Length: > 0 } ? SeriesUnit.Find(written, channel) : null;
        if (input.Unit is { } name && SeriesUnit.Find(name, channel) is { } given)
        {
            if (stated is not null && stated != given)
                warnings.Add($"its {channel.Noun()} is marked {written}, and is taken as {name}, as unit says");
            return given;
        }
        if (stated is not null) return stated;
        if (written is { Length: > 0 })
        {
            throw new InputException(
                input, nameof(input.Unit),
                    $"the column is in {written}, which is not {UnitsOf(channel)}; choose another column, or set unit and scale");
        }
        if (written is not null && input.Unit is null && input.AnnualKwh is null && channel is Channel.Load or Channel.WindSpeed)
            notes.Add($"no unit is given, so the {channel.Noun()} is taken as {channel.Units()[0]}; set unit if it is not");
        return new(1, 1);
    }

    private static string UnitsOf(Channel channel) => $"a unit of {channel.Noun()} ({string.Join(", ", channel.Units())})";
}
