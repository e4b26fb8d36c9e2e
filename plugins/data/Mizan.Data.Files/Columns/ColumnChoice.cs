namespace Mizan.Data;

/// <summary>Decides which columns of a table hold the channels asked for.</summary>
internal sealed class ColumnChoice(SheetTable table, SeriesInput input, Convention convention)
{
    private string File => table.Sheet.File.Name;

    /// <summary>The columns of numbers that are neither times, an index nor a meter's number.</summary>
    private List<int> Candidates => field ??= FindCandidates();

    /// <exception cref="InputException">It is not there, or it may be one of several.</exception>
    public ColumnSum One(Channel channel)
    {
        if (input.Columns is not null)
            throw new InputException(input, nameof(input.Columns), "this series is one column; name it with 'column'");
        if (input.Column is { } name) return new([Named(name, input, nameof(input.Column))]);
        if (convention.Sums.GetValueOrDefault(channel) is { } sum) return sum;
        if (ColumnNames.Weather.Contains(channel) && Usual(channel, "column") is { } usual) return usual;
        if (convention.HasKnownUnits && channel != Channel.OutputPerKw)
            throw new InputException(input, null,
                $"{File} is a weather file, and no column of it is known to hold this; name one with 'column'");

        if (Candidates is [var only]) return new([only]);
        if (Candidates.Count == 0)
            throw table.Error(-1, -1, "it has no column of numbers beside its times; add the values, as plain numbers");
        if (Candidates.FindAll(column => ColumnNames.Likeness(table.Headings[column], channel) > 0) is not [var likely])
            throw new InputException(input, nameof(input.Column), $"{File} has several columns; set column to one of {List(Candidates)}");
        table.Notes.Add($"of its {Candidates.Count} columns of numbers, '{table.Columns[likely]}' is read; set column for another");
        return new([likely]);
    }

    /// <summary>Every channel of weather that it holds, and the output of a system that it may hold beside them.</summary>
    public Dictionary<Channel, ColumnSum> AllWeather()
    {
        if (input.Column is not null)
            throw new InputException(input, nameof(input.Column),
                "weather has several columns; name them as in columns: { ghi: NAME, wind_speed: NAME }");
        var chosen = new Dictionary<Channel, ColumnSum>();
        foreach (var channel in ColumnNames.Weather)
            if (input.Columns?.NameOf(channel) is { } name) chosen[channel] = new([Named(name, input.Columns, channel.ToString())]);
        var named = chosen.Values.SelectMany(sum => sum.Columns).ToList();
        bool isPlaneNamed = chosen.ContainsKey(Channel.PlaneIrradiance);
        foreach (var channel in ColumnNames.Weather.Append(Channel.OutputPerKw).Except(chosen.Keys).ToList())
        {
            // Irradiance on the horizontal can be turned to any plane, so it comes first, unless the plane is asked for.
            if (channel == Channel.PlaneIrradiance
                ? chosen.ContainsKey(Channel.Ghi)
                : isPlaneNamed && channel is Channel.Ghi or Channel.Dni or Channel.Dhi) continue;
            var found = convention.Sums.GetValueOrDefault(channel) ?? Usual(channel, $"columns.{KeyOf(channel)}");
            if (found is not null && !found.Columns.Any(named.Contains)) chosen[channel] = found;
        }
        if (chosen.Count == 0)
        {
            throw new InputException(input, nameof(input.Columns),
                $"no column of {File} has a name such as ghi, temperature or wind_speed; "
                + $"name them as in columns: {{ ghi: NAME }}, from {List(Candidates)}");
        }
        if (!convention.HasKnownUnits)
        {
            var readings = chosen.Select(each => $"'{table.Columns[each.Value.Columns[0]]}' as {KeyOf(each.Key)}");
            table.Notes.Add($"it is read with {string.Join(", ", readings)}; set columns for others");
        }
        return chosen;
    }

    private static string KeyOf(Channel channel) => channel switch
    {
        Channel.PlaneIrradiance => "plane_irradiance",
        Channel.WindSpeed => "wind_speed",
        _ => channel.ToString().ToLowerInvariant(),
    };

    private List<int> FindCandidates()
    {
        var numbers = Enumerable.Range(0, table.Kinds.Length)
            .Where(column => table.Kinds[column] == CellKind.Number && !TimeColumns.IsIndex(table.Headings[column]))
            .Where(column => !ColumnNames.IsIdentifier(table.Headings[column])).ToList();
        return numbers is [var first, _, ..] && table.IsRunning(first) && ColumnNames.Likeness(table.Headings[first], Channel.Load) == 0
            ? numbers[1..]
            : numbers;
    }

    private int Named(string name, object owner, string option)
    {
        if (table.FindColumn(name) is >= 0 and var found) return found;
        if (int.TryParse(name, out int number) && number >= 1 && number <= table.Columns.Count) return number - 1;
        // A name is often given without the unit at its end.
        var near = table.Where(heading => heading.Words is [var word, ..] && Spelling.Suggest(name, [word]).EndsWith('?'));
        string hint = Spelling.Suggest(name, table.Columns);
        if (!hint.EndsWith('?') && near is [var one]) hint = $"did you mean '{table.Columns[one]}'?";
        throw new InputException(owner, option, $"{File} has no column '{name}'; {hint}");
    }

    private ColumnSum? Usual(Channel channel, string key)
    {
        int[] likeness = [.. table.Headings.Select((heading, column) =>
            table.Kinds[column] is CellKind.Stamp ? 0 : ColumnNames.Likeness(heading, channel))];
        var found = Enumerable.Range(0, likeness.Length).Where(column => likeness[column] > 0 && likeness[column] == likeness.Max())
            .ToList();
        // A mean over the interval is what the other columns hold.
        if (found.Count > 1) found.RemoveAll(column => table.Headings[column].Words.Contains("instant"));
        if (found.Count <= 1) return found.Count == 0 ? null : new(found);

        var heights = found.ConvertAll(column => ColumnNames.HeightOf(table.Headings[column]));
        if (channel is not (Channel.WindSpeed or Channel.Temperature) || heights.Contains(null) || heights.Distinct().Count() < found.Count)
            throw new InputException(input, null,
                $"{File} has several columns that may be {KeyOf(channel)}; set {key} to one of {List(found)}");
        int chosen = found[heights.IndexOf(channel == Channel.WindSpeed && heights.Contains(input.WindHeightM)
            ? input.WindHeightM
            : heights.Min())];
        table.Notes.Add($"of {List(found)}, '{table.Columns[chosen]}' is read; set {key} for another");
        return new([chosen]);
    }

    private string List(List<int> columns) =>
        string.Join(", ", columns.Take(40).Select(column => $"'{table.Columns[column]}'")) + (columns.Count > 40 ? " and more" : "");
}
