using System.Globalization;

namespace Mizan.Engine;

/// <summary>Sums and means of a recording's rows. Missing values are passed over.</summary>
internal static class SurveyFigures
{
    public static Survey Of(Recording recording)
    {
        int rows = recording.Channels.Values.First().Length;
        var all = Of("", [.. Enumerable.Range(0, rows)], recording);
        var newYear = new DateTime(rows * recording.StepMinutes == 366 * 1440 ? 2024 : Recording.NominalYear, 1, 1);
        bool hasOneCalendar = recording.Starts is { } starts
            ? !Timeline.IsTypicalYear(starts, recording.StepMinutes)
            : rows * recording.StepMinutes > 366 * 1440;
        var months = Enumerable.Range(0, rows).GroupBy(row =>
        {
            var middle = (recording.Starts?[row] ?? newYear.AddMinutes((double)row * recording.StepMinutes))
                .AddMinutes(recording.StepMinutes / 2.0);
            return new DateTime(hasOneCalendar ? middle.Year : Recording.NominalYear, middle.Month, 1);
        });
        bool isDated = hasOneCalendar && recording.Starts is not null;
        return new(recording.Format, rows)
        {
            StepMinutes = recording.StepMinutes,
            First = isDated ? recording.Starts?.Min() : null,
            Last = isDated ? recording.Starts?.Max() : null,
            ClockOffsetHours = recording.ClockOffsetHours,
            Latitude = recording.Latitude,
            Longitude = recording.Longitude,
            GhiKwhM2 = all.GhiKwhM2,
            PlaneKwhM2 = all.PlaneKwhM2,
            MeanTempC = all.MeanTempC,
            MeanWindMS = all.MeanWindMS,
            WindHeightM = recording.WindHeightM,
            OutputKwhPerKw = all.OutputKwhPerKw,
            LoadKwh = all.LoadKwh,
            PeakKw = all.PeakKw,
            Months = [.. months.OrderBy(month => month.Key).Select(month => Of(Name(month.Key), [.. month], recording))],
        };

        string Name(DateTime month) =>
            isDated ? month.ToString("yyyy-MM", CultureInfo.InvariantCulture) : month.ToString("MMM", CultureInfo.InvariantCulture);
    }

    public static SurveyColumn Of(InputTable table, int column)
    {
        try
        {
            var numbers = Enumerable.Range(0, table.Rows).Select(row => table.Number(row, column)).ToList();
            return new(table.Columns[column], numbers.Min(), numbers.Average(), numbers.Max());
        }
        catch (InputException)
        {
            return new(table.Columns[column], null, null, null);
        }
    }

    private static SurveyMonth Of(string name, int[] rows, Recording recording)
    {
        double hours = recording.StepMinutes / 60.0;
        var load = Values(Channel.Load);
        return new(name, rows.Length)
        {
            GhiKwhM2 = Values(Channel.Ghi)?.Sum() * hours / 1000,
            PlaneKwhM2 = Values(Channel.PlaneIrradiance)?.Sum() * hours / 1000,
            MeanTempC = Values(Channel.Temperature)?.Average(),
            MeanWindMS = Values(Channel.WindSpeed)?.Average(),
            OutputKwhPerKw = Values(Channel.OutputPerKw)?.Sum() * hours,
            LoadKwh = load?.Sum() * hours,
            PeakKw = load?.Max(),
        };

        double[]? Values(Channel channel) =>
            recording.Channels.TryGetValue(channel, out double[]? all)
                && Array.FindAll(Array.ConvertAll(rows, row => all[row]), double.IsFinite) is [_, ..] known
                ? known
                : null;
    }
}
