using Mizan.Engine;
using Spectre.Console;

namespace Mizan.Cli;

/// <summary>Prints what a data file holds.</summary>
internal static class SurveyView
{
    public static void Print(string file, Survey survey)
    {
        (string Label, string? Value)[] facts =
        [
            ("File", file),
            ("Format", survey.Format),
            ("Rows", survey.StepMinutes is int step ? $"{survey.Rows:N0} of {step} minutes" : $"{survey.Rows:N0}"),
            ("From", survey.Last?.AddMinutes(survey.StepMinutes ?? 0) is { } end
                ? $"{survey.First:yyyy-MM-dd HH:mm} to {end:yyyy-MM-dd HH:mm}"
                : null),
            ("Clock", survey.StepMinutes is null ? null : survey.ClockOffsetHours is double hours
                ? SiteSeries.Zone(hours)
                : "the site's standard time"),
            ("Place", survey is { Latitude: double north, Longitude: double east }
                ? $"latitude {north:0.###}, longitude {east:0.###}"
                : null),
            ("Wind at", survey.WindHeightM is double height ? $"{height} m" : null),
        ];
        foreach (var (label, value) in facts.Where(fact => fact.Value is not null))
            Console.WriteLine(Messages.Plain($"{label,-8} {value}"));

        var console = AnsiConsole.Create(new() { Ansi = AnsiSupport.No });
        int width = console.Profile.Width = Console.IsOutputRedirected ? 100 : Math.Max(40, console.Profile.Width);
        foreach (var part in TerminalTable.Parts(survey.Months.Count > 0 ? Months(survey) : Columns(survey), width))
        {
            console.WriteLine();
            console.Write(part);
        }
    }

    private static Table Months(Survey survey)
    {
        (TableColumn Column, double? All, Func<SurveyMonth, double?> Of)[] figures =
        [
            (new("Rows") { Decimals = 0 }, survey.Rows, month => month.Rows),
            (new("Global", "kWh/m²") { Decimals = 1 }, survey.GhiKwhM2, month => month.GhiKwhM2),
            (new("On the plane", "kWh/m²") { Decimals = 1 }, survey.PlaneKwhM2, month => month.PlaneKwhM2),
            (new("Air", "°C") { Decimals = 1 }, survey.MeanTempC, month => month.MeanTempC),
            (new("Wind", "m/s") { Decimals = 2 }, survey.MeanWindMS, month => month.MeanWindMS),
            (new("Output", "kWh/kW") { Decimals = 1 }, survey.OutputKwhPerKw, month => month.OutputKwhPerKw),
            (new("Load", "kWh"), survey.LoadKwh, month => month.LoadKwh),
            (new("Peak", "kW"), survey.PeakKw, month => month.PeakKw),
        ];
        var shown = Array.FindAll(figures, figure => figure.All is not null);
        return new("months", "Months", [new("Month"), .. shown.Select(figure => figure.Column)],
        [
            .. survey.Months.Select(month => (Cell[])[month.Month, .. shown.Select(figure => new Cell { Number = figure.Of(month) })]),
            ["All", .. shown.Select(figure => new Cell { Number = figure.All })],
        ]);
    }

    private static Table Columns(Survey survey) => new("columns", "Columns", [new("Column"), new("Least"), new("Mean"), new("Most")],
        [.. survey.Columns.Select(column =>
            (Cell[])[column.Name, new() { Number = column.Min }, new() { Number = column.Mean }, new() { Number = column.Max }])]);
}
